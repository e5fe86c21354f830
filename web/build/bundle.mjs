// node bundle.mjs FOLDER: the page's modules as one script. Each request costs a slow phone time.

import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

buildSync({
  absWorkingDir: fileURLToPath(new URL("../js", import.meta.url)),
  entryPoints: ["main.js", "snapshot-worker.js"],
  outdir: process.argv[2],
  bundle: true,
  banner: { js: "//# allFunctionsCalledOnLoad" },
  format: "esm",
});
