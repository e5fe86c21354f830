// IndexedDB, made to answer: iOS loses connections, and then neither succeeds nor fails.

import { PREFIX } from "./key-value.js";

const STORE = "records";
const PATIENCE_MS = 5000;
const TRIES = 3;

/** @type {Promise<IDBDatabase> | null} */
let connection = null;

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(`${PREFIX}jobs`, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "id" });
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      request.result.onversionchange = () => request.result.close();
      resolve(request.result);
    };
  });
}

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T> | undefined} work
 * @param {AbortSignal} tooLate
 * @returns {Promise<T | undefined>}
 */
function once(mode, work, tooLate) {
  return new Promise((resolve, reject) => {
    connection ??= open();
    tooLate.onabort = () => reject(tooLate.reason);
    connection
      .then((database) => {
        tooLate.throwIfAborted();
        const transaction = database.transaction(STORE, mode, { durability: "strict" });
        const request = work(transaction.objectStore(STORE));
        transaction.oncomplete = () => resolve(request?.result);
        transaction.onabort = () => reject(transaction.error);
      })
      .catch(reject);
  });
}

/**
 * `work` may run more than once, so it must be safe to repeat.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T> | undefined} work
 * @returns {Promise<T | undefined>} the request's result, once the transaction has been committed
 */
export async function transact(mode, work) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await once(mode, work, AbortSignal.timeout(PATIENCE_MS));
    } catch (error) {
      connection?.then((database) => database.close()).catch(() => {});
      connection = null;
      if (attempt === TRIES) throw error;
    }
  }
}
