// node bundle.mjs FOLDER: the page's modules as one script. Each request costs a slow phone time.

import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const common = {
  absWorkingDir: fileURLToPath(new URL("../js", import.meta.url)),
  outdir: process.argv[2],
  // Side by side, whatever their folders: the page and the scripts look for them there.
  entryNames: "[name]",
  // Otherwise esbuild ships the JSDoc types that stand inside expressions. Names are kept.
  minifyWhitespace: true,
};

buildSync({
  ...common,
  entryPoints: ["main.js", "start/snapshot-worker.js"],
  bundle: true,
  banner: { js: "//# allFunctionsCalledOnLoad" },
  format: "esm",
  target: ["safari16.4", "chrome112", "firefox112"],
});
buildSync({ ...common, entryPoints: ["start/gate.js"], format: "iife", target: "es5" });
