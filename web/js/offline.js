// The service worker, as the page sees it: is the app whole offline, and is there an update?

const state = document.documentElement.dataset;

/** @type {ServiceWorkerRegistration | undefined} */
let registration;
/** @type {(Event & {prompt: () => Promise<unknown>}) | undefined} */
let installPrompt;

export const offlineActions = {
  repair: () => register(),
  update: () =>
    registration?.waiting ? registration.waiting.postMessage("activate") : location.reload(),
  install: () => installPrompt?.prompt().finally(() => delete state.install),
};

/**
 * @param {ServiceWorker} worker
 * @returns {Promise<{version: string, whole: boolean}>}
 */
function verify(worker) {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = (event) => resolve(event.data);
    worker.postMessage("verify", [channel.port2]);
  });
}

async function report() {
  if (!registration?.active) return;
  if (registration.waiting) state.update = "ready";
  const { whole } = await verify(registration.active);
  state.offline = whole ? "ready" : "incomplete";
}

/** @param {ServiceWorker | null} worker */
function follow(worker) {
  worker?.addEventListener("statechange", () => {
    if (worker.state === "redundant" && !registration.active) state.offline = "incomplete";
    if (worker.state === "installed" && registration.active) state.update = "ready";
    if (worker.state === "activated") report();
  });
}

async function register() {
  if (state.offline !== "ready") state.offline = "pending";
  try {
    registration = await navigator.serviceWorker.register("service-worker.js", {
      updateViaCache: "none",
    });
    registration.onupdatefound = () => follow(registration.installing);
    follow(registration.installing ?? registration.waiting ?? registration.active);
    if (registration.active?.state === "activated") await report();
  } catch (error) {
    state.offline = error.name === "SecurityError" ? "unavailable" : "incomplete";
  }
}

/** Once another release has taken over, this page's files are gone from the cache. */
async function reloadIfReplaced() {
  const { version } = await verify(navigator.serviceWorker.controller);
  if (version !== state.version) location.reload();
}

function offerInstall() {
  // Only Safari on iOS has this property, and it has no prompt of its own.
  if (navigator.standalone === false) state.install = "ios";
  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    installPrompt = event;
    state.install = "ready";
  });
  // Asked for only once installed, where browsers grant it without a question.
  if (matchMedia("(display-mode: standalone)").matches) navigator.storage?.persist?.();
}

export function keepOffline() {
  if (!("serviceWorker" in navigator)) {
    state.offline = isSecureContext ? "unavailable" : "insecure";
    return;
  }
  offerInstall();
  navigator.serviceWorker.addEventListener("controllerchange", reloadIfReplaced);
  addEventListener("online", register);
  // An installed app may stay open for weeks without a navigation to look for updates.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) registration?.update().catch(() => {});
  });
  register();
}
