// Python's memory as it was after the imports, kept by one start for the next to resume from.
// It is a private feature of Pyodide, and only a short cut: in any doubt the start is a plain one.

import { recallJson, remember, SITE_PREFIX } from "../storage/key-value.js";
import { engineIsPast } from "./watchdog.js";

/** @typedef {{failures: number, hash?: string, maker?: string}} Status */

const state = document.documentElement.dataset;
/** The service worker drops it with its release. */
const CACHE = `${SITE_PREFIX}snapshot-${state.version}`;
/** Memory that another release or another version of the browser made is not trusted. */
const MAKER = `${state.version} ${navigator.userAgent}`;
/** When so many snapshots in a row have failed, this release does without. */
const MOST_FAILURES = 2;

/** @returns {Status} */
function status() {
  const noted = /** @type {Status | null} */ (recallJson("snapshot"));
  return noted?.maker === MAKER ? noted : { failures: 0 };
}

/** @param {Status} news */
function note(news) {
  remember("snapshot", JSON.stringify({ ...news, maker: MAKER }));
}

/**
 * @template {{hash: string} | {memory: ArrayBufferLike}} Order
 * @param {Order} order
 * @returns {Promise<Order extends {hash: string} ? ArrayBuffer : string>} the memory, or its hash
 */
function inWorker(order) {
  const worker = new Worker(new URL("snapshot-worker.js", import.meta.url));
  worker.postMessage({ cache: CACHE, ...order }, "memory" in order ? [order.memory] : []);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data ? resolve(data) : reject(new Error("No snapshot")));
    worker.onerror = reject;
  }).finally(() => worker.terminate());
}

/** @returns {boolean} */
export function snapshotWanted() {
  return isSecureContext && state.storage !== "refused" && status().failures < MOST_FAILURES;
}

/**
 * The snapshot counts as failed until the engine has answered, so a start that hangs or takes the
 * tab with it is not repeated.
 * @returns {Promise<ArrayBuffer> | null}
 */
export function openSnapshot() {
  const { hash, failures } = status();
  if (!hash) return null;
  note({ failures: failures + 1 });
  if (status().hash) return null;
  const resuming = () => state.start === "resumed";
  addEventListener("pagehide", () => {
    if (resuming() && state.engine === "starting") note({ hash, failures });
  });
  engineIsPast("starting", "slow").then(() => {
    if (resuming() && state.engine === "ready") note({ hash, failures: 0 });
    else if (resuming()) location.reload();
  });
  return inWorker({ hash });
}

/** @param {Uint8Array} memory */
export async function keepSnapshot(memory) {
  const hash = await inWorker({ memory: memory.buffer }).catch(() => undefined);
  note({ failures: status().failures + (hash ? 0 : 1), hash });
}

/** The jobs come first: when they cannot be saved, the snapshot gives up its room. */
export function dropSnapshot() {
  if (!status().hash) return;
  note({ failures: MOST_FAILURES });
  caches.delete(CACHE).catch(() => {});
}
