// Starts the page. Nothing in these scripts knows a formula, a unit or a sentence.

import { connect, followRecords } from "./engine.js";
import { listen } from "./events.js";
import { startPython } from "./interpreter.js";
import { keepOffline } from "./offline.js";
import { nextPaint } from "./paint.js";
import { startRouting } from "./routes.js";
import { followViewport } from "./viewport.js";
import { watchStart } from "./watchdog.js";

export { loadPyodide, version } from "./interpreter.js";

function start() {
  window.portataConnect = connect;
  watchStart();
  listen();
  startRouting();
  followViewport();
  nextPaint().then(() => {
    followRecords();
    startPython();
    keepOffline();
  });
}

// gate.js has run by now.
if (!document.documentElement.dataset.barred) start();
