// The service worker, as the page sees it: is the app whole offline, and is there an update?

import { engineIsPast } from "../start/watchdog.js";
import { ask } from "./ask-worker.js";
import { applyUpdate } from "./update.js";

const NO_ANSWER_AFTER_MS = 20_000;
/** What browsers throw when the user or a policy has blocked storage. */
const REFUSALS = ["SecurityError", "NotSupportedError"];
const state = document.documentElement.dataset;
// Drawing a screen resets its bars.
const redraws = new MutationObserver(fillBars);

let shareDownloaded = 0;
/** @type {ServiceWorkerRegistration | undefined} */
let registration;
/** @type {(Event & {prompt: () => Promise<unknown>}) | undefined} */
let installPrompt;

export const offlineActions = {
  repair: () => register().then(lookForUpdate),
  update: () => applyUpdate(registration),
  install: () => installPrompt?.prompt().finally(() => delete state.install),
};

function fillBars() {
  const bars = document.querySelectorAll(".notice progress");
  for (const bar of bars) bar.setAttribute("value", String(shareDownloaded));
  redraws.takeRecords();
}

/** @param {MessageEvent<{version?: string, done?: number, total?: number, full?: true}>} event */
function showNews({ data: { version, done = 0, total = 1, full } }) {
  if (full && registration?.active) state.update = "full";
  else if (full) conclude("full");
  if (version !== state.version || state.offline !== "pending") return;
  shareDownloaded = done / total;
  state.downloading = "";
  redraws.observe(document.body, { subtree: true, childList: true, attributeFilter: ["value"] });
  fillBars();
}

/** @param {"ready" | "incomplete" | "full" | "unavailable"} outcome */
function conclude(outcome) {
  state.offline = outcome;
  delete state.downloading;
  redraws.disconnect();
}

async function report() {
  if (!registration?.active) return;
  if (registration.waiting) state.update ??= "ready";
  // Hashing the whole cache would compete with the start.
  await engineIsPast("starting");
  const { version, whole, full } = await ask(registration.active, "verify");
  if (whole && version !== state.version) state.update ??= "ready";
  else if (whole) registration.active.postMessage("tidy");
  conclude(whole ? "ready" : full ? "full" : "incomplete");
}

/** @param {ServiceWorker | null | undefined} worker */
function follow(worker) {
  worker?.addEventListener("statechange", () => {
    const isUpdate = worker.state === "installed" && registration?.active;
    if (worker.state === "redundant" && !registration?.active && state.offline !== "full") {
      conclude("incomplete");
    }
    if (isUpdate && state.update !== "applying") state.update = "ready";
    if (worker.state === "activated" || (isUpdate && state.offline !== "ready")) report();
  });
}

/** @returns {Promise<ServiceWorkerRegistration>} */
async function findOrRegister() {
  // Registering again would queue behind an update that is still downloading.
  const known = await navigator.serviceWorker.getRegistration();
  if (known?.active && known.scope === new URL("./", location.href).href) return known;
  const patience = setTimeout(conclude, NO_ANSWER_AFTER_MS, "incomplete");
  return navigator.serviceWorker
    .register("service-worker.js", { updateViaCache: "none" })
    .finally(() => clearTimeout(patience));
}

function lookForUpdate() {
  registration?.update().catch(() => {});
}

async function register() {
  if (state.offline !== "ready") state.offline = "pending";
  try {
    registration = await findOrRegister();
    registration.onupdatefound = () => follow(registration?.installing);
    for (const worker of [registration.installing, registration.waiting, registration.active]) {
      follow(worker);
    }
    if (registration.active?.state === "activated") await report();
  } catch (error) {
    const { name } = /** @type {Error} */ (error);
    if (name === "QuotaExceededError") conclude("full");
    else conclude(REFUSALS.includes(name) ? "unavailable" : "incomplete");
  }
}

/** Once another release has taken over, this page's files are gone from the cache. */
async function reloadIfReplaced() {
  if (!navigator.serviceWorker.controller) return;
  const { version, whole } = await ask(navigator.serviceWorker.controller, "verify");
  if (whole && version !== state.version) location.reload();
  else if (registration?.waiting) state.update = "ready";
  else delete state.update;
}

function offerInstall() {
  // Only Safari on iOS has this property, and it has no prompt of its own.
  if ("standalone" in navigator && navigator.standalone === false) state.install = "ios";
  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    installPrompt = /** @type {typeof installPrompt} */ (event);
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
  navigator.serviceWorker.addEventListener("message", showNews);
  addEventListener("online", offlineActions.repair);
  // An installed app may stay open for weeks without a navigation to look for updates.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) lookForUpdate();
  });
  register();
}
