// Starts the page. Nothing in these scripts knows a formula, a unit or a sentence.

import { connect, followRecords } from "./engine.js";
import { listen } from "./events.js";
import { startPython } from "./interpreter.js";
import { keepOffline } from "./offline.js";
import { startRouting } from "./routes.js";
import { followViewport } from "./viewport.js";
import { watchStart } from "./watchdog.js";

export { loadPyodide, version } from "./interpreter.js";

window.portataConnect = connect;
watchStart();
listen();
startRouting();
followViewport();
afterFirstPaint(() => {
  followRecords();
  startPython();
  keepOffline();
});

/** @param {() => void} rest */
function afterFirstPaint(rest) {
  // A tab in the background is not painted.
  const painted = new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, document.hidden ? 0 : 500);
  });
  painted.then(rest);
}
