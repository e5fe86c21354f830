// What PyScript takes for Pyodide: it fetches the app while the interpreter loads, and reports a
// failed start.

import { engineFailed } from "./watchdog.js";

const runtime = new URL(`${document.documentElement.dataset.runtime}/pyodide/`, location.href);
const APP_ARCHIVE = "/lib/portata.zip";

/** PyScript names its package cache after this, and the cache is turned off. */
export const version = "portata";

// Pyodide runs on stacks of its own where the browser offers them (JSPI), and Chrome's heap
// sampler, which is on at random, crashes the tab when it walks one. Plain `await` needs none.
delete globalThis.WebAssembly?.Suspending;
delete globalThis.WebAssembly?.Suspender;

/** @returns {Promise<Uint8Array>} */
async function fetchApp() {
  const response = await fetch(new URL("../portata.zip", import.meta.url));
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * @param {object} options
 * @returns {Promise<object>} the interpreter
 */
export async function loadPyodide(options) {
  performance.mark("scripts loaded");
  try {
    const [archive, python] = await Promise.all([
      fetchApp(),
      import(new URL("pyodide.mjs", runtime).href).then((pyodide) =>
        pyodide.loadPyodide({ ...options, indexURL: runtime.href }),
      ),
    ]);
    performance.mark("Pyodide booted");
    python.FS.writeFile(APP_ARCHIVE, archive);
    // Starting makes many objects that all stay, so main.py turns the collector on afterwards.
    python.runPython(`import gc, sys; gc.disable(); sys.path.insert(0, "${APP_ARCHIVE}")`);
    return python;
  } catch (error) {
    engineFailed(error);
    throw error;
  }
}
