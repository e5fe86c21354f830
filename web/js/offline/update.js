// Handing the app over to the release that is waiting.

import { ask } from "./ask-worker.js";

const REMIND_EVERY_MS = 1500;
const SMALL_CACHED_FILE = "icons/icon-32.png";
const state = document.documentElement.dataset;

/**
 * Chrome stops the old worker to make way, but only once: a request at that moment starts it again,
 * and the new one then waits for up to five minutes. Any navigation, even a frame's, repeats the stop.
 */
async function remindBrowser() {
  const frame = Object.assign(document.createElement("iframe"), { src: SMALL_CACHED_FILE });
  frame.hidden = true;
  document.head.append(frame);
  await pause();
  frame.remove();
}

/** @returns {Promise<void>} */
function pause() {
  return new Promise((resolve) => setTimeout(resolve, REMIND_EVERY_MS));
}

/** @param {ServiceWorkerRegistration | undefined} registration */
export async function applyUpdate(registration) {
  const waiting = registration?.waiting;
  if (!waiting) {
    // It has taken over already.
    location.reload();
    return;
  }
  state.update = "applying";
  ask(waiting, "activate").then(({ whole, full }) => {
    if (!whole && waiting === registration.waiting) state.update = full ? "full" : "incomplete";
  });
  await pause();
  while (waiting.state === "installed" && state.update === "applying") await remindBrowser();
  // A still later release has taken its place.
  if (waiting.state === "redundant" && state.update === "applying") applyUpdate(registration);
}
