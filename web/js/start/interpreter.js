// Starting Python, from the snapshot if there is one, and handing it to PyScript.

import { keepSnapshot, openSnapshot, snapshotWanted } from "./snapshot.js";
import { engineFailed } from "./watchdog.js";

/** @import {PyodideAPI as Pyodide, PyodideConfig} from "pyodide" */

const state = document.documentElement.dataset;
const APP_ARCHIVE = "/lib/portata.zip";
// Starting makes many objects that all stay, so main.py turns the collector on afterwards.
const SET_UP = `import gc, sys; gc.disable(); sys.path.insert(0, "${APP_ARCHIVE}")`;
// With what PyScript imports. Its own package holds JavaScript objects, which a snapshot cannot.
const WARM_UP = `
import asyncio, base64, html, inspect, json
from portata.app.warm_up import warm_up
warm_up()
gc.freeze()`;

/** @type {Promise<Pyodide>} */
let started;

/** @param {string} path */
function inRuntime(path) {
  return new URL(`${state.runtime}/${path}`, location.href).href;
}

/** @returns {Promise<Uint8Array>} */
async function fetchApp() {
  const response = await fetch(new URL("../portata.zip", import.meta.url));
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @param {PyodideConfig} options */
async function boot(options) {
  // Asked for now, as Pyodide would ask only once its first script had run.
  const factory = import(inRuntime("pyodide/pyodide.asm.js"));
  /** @type {Promise<typeof import("pyodide")>} */
  const loader = import(inRuntime("pyodide/pyodide.js"));
  const booting = loader.then((pyodide) =>
    pyodide.loadPyodide({ ...options, indexURL: inRuntime("pyodide/") }),
  );
  const [python, archive] = await Promise.all([
    booting,
    fetchApp(),
    factory,
    options._loadSnapshot,
  ]);
  python.FS.writeFile(APP_ARCHIVE, archive, { canOwn: true });
  performance.mark("Pyodide booted");
  return python;
}

/** @param {Pyodide} python */
function takeSnapshot(python) {
  python.runPython(WARM_UP);
  try {
    keepSnapshot(python.makeMemorySnapshot());
  } catch (error) {
    console.warn(error);
  }
  // For the snapshot's sake Pyodide wrapped the page's globals, which the DOM would not accept.
  python.registerJsModule("js", globalThis);
  python.runPython("sys.modules.pop('js', None)");
}

/** @returns {Promise<Pyodide>} */
async function startPlainly() {
  state.start = "plain";
  const wanted = snapshotWanted();
  const python = await boot({ _makeSnapshot: wanted });
  python.runPython(SET_UP);
  if (wanted) takeSnapshot(python);
  return python;
}

/** Pyodide takes its WebAssembly only under the exact type, and merely logs a failure. */
function mendWebAssemblyLoading() {
  const instantiate = WebAssembly.instantiateStreaming;
  const headers = { "Content-Type": "application/wasm" };
  WebAssembly.instantiateStreaming = async (source, imports) => {
    try {
      const response = await source;
      const typed = response.headers.get("Content-Type") === headers["Content-Type"];
      return await instantiate(
        typed ? response : new Response(response.body, { headers }),
        imports,
      );
    } catch (error) {
      engineFailed(error);
      throw error;
    }
  };
}

export function startPython() {
  if (state.engine === "unsupported") return;
  mendWebAssemblyLoading();
  // Pyodide runs on stacks of its own where the browser offers them (JSPI), and Chrome's heap
  // sampler, which is on at random, crashes the tab when it walks one. Plain `await` needs none.
  Reflect.deleteProperty(WebAssembly, "Suspending");
  Reflect.deleteProperty(WebAssembly, "Suspender");
  const memory = openSnapshot();
  if (memory) state.start = "resumed";
  started = memory ? boot({ _loadSnapshot: memory }).catch(startPlainly) : startPlainly();
  Promise.all([started, import(inRuntime("pyscript/core.js"))]).catch(engineFailed);
}

/** PyScript takes this script for Pyodide's, and names its unused package cache after this. */
export const version = "portata";

/** @param {{stdout: (line: string) => void, stderr: (line: string) => void}} streams */
export async function loadPyodide({ stdout, stderr }) {
  const python = await started;
  python.setStdout({ batched: stdout });
  python.setStderr({ batched: stderr });
  return python;
}
