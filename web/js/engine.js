// The line to Python. Until Python is up, events wait here, and survive a reload.

import { replaceRoute, screenOf } from "./address.js";
import { keepForm, showEarly } from "./early.js";
import { handOver } from "./files.js";
import { show } from "./screen.js";
import { currentStyle } from "./settings.js";
import { recallJson, remember } from "./store.js";
import { engineFailed } from "./watchdog.js";

/** @typedef {{do: string, name?: string, value?: string, unit?: string}} PageEvent */

/** @type {((events: string) => string) | null} */
let respond = null;
let nextSlice = 0;
/** @type {PageEvent[]} */
let waiting = [recallJson("waiting", "sessionStorage") ?? []].flat();

/** @param {PageEvent[]} events */
function setWaiting(events) {
  waiting = events;
  remember("waiting", JSON.stringify(events), "sessionStorage");
}

/** @param {...PageEvent} events */
export function send(...events) {
  if (respond) {
    deliver(events);
    return;
  }
  setWaiting([...waiting, ...events]);
  if (events.some((event) => event.do === "open" || event.do === "style")) {
    showEarly(() => (respond ? null : waiting));
  }
}

/** @returns {PageEvent[]} the events that bring a new engine to the screen now on show */
export function openingEvents() {
  return [
    { do: "style", ...currentStyle() },
    { do: "open", value: location.hash },
  ];
}

/** @param {(events: string) => string} python */
export function connect(python) {
  const events = waiting;
  respond = python;
  setWaiting([]);
  if (deliver(events)) document.documentElement.dataset.engine = "ready";
}

/**
 * @param {PageEvent[]} events
 * @returns {boolean} whether Python answered
 */
function deliver(events) {
  let page;
  try {
    page = JSON.parse(respond(JSON.stringify(events)));
  } catch (error) {
    respond = null;
    setWaiting(openingEvents());
    engineFailed(error);
    return false;
  }
  clearTimeout(nextSlice);
  // Long work goes on a slice at a time, with the page free in between.
  if (page.busy) nextSlice = setTimeout(() => send({ do: "work" }));
  if (!page.html) {
    document.getElementById("progress")?.setAttribute("value", page.progress);
    return true;
  }
  for (const [screen, route] of Object.entries(page.edited)) {
    remember(`draft ${screen}`, route);
    if (screen === screenOf(location.hash)) replaceRoute(route);
  }
  show(page.html, page.title);
  keepForm();
  if (page.goto) location.hash = page.goto;
  if (page.file) handOver(page.file);
  return true;
}
