// node compile.mjs SOURCE.zip TARGET.zip: runs bytecode.py inside Pyodide.

import { readFileSync, writeFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [source, target] = process.argv.slice(2);
// A fixed seed keeps sets of constants in one order, so equal sources give equal bytes.
const python = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
python.FS.writeFile("source.zip", readFileSync(source));
python.runPython(readFileSync(new URL("bytecode.py", import.meta.url), "utf8"));
writeFileSync(target, python.FS.readFile("target.zip"));
