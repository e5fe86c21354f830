// Handing the app over to the release that is waiting.

const REMIND_EVERY_MS = 1500;
const SMALL_CACHED_FILE = "icons/icon.svg";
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

/** @param {ServiceWorker | null | undefined} waiting none, if it has taken over already */
export async function applyUpdate(waiting) {
  if (!waiting) {
    location.reload();
    return;
  }
  state.update = "applying";
  waiting.postMessage("activate");
  await pause();
  while (waiting.state === "installed") await remindBrowser();
}
