// Keeping the jobs. A change goes at once into a journal in local storage, which outlives a killed
// page, and leaves it only when IndexedDB has committed it.

import { dropSnapshot } from "../start/snapshot.js";
import { transact } from "./database.js";
import { keysStarting, PREFIX, recall, recallJson, remember, rememberIfRoom } from "./key-value.js";

/** @import {Patch} from "../page/messages.js" */
/** @typedef {{by: string, turn: number}} Stamp which tab made a change, and its count there */
/** @typedef {Stamp & {id: string, [field: string]: unknown}} StoredRecord */

const RETRY_MS = 5000;
/** So that each transaction of a large import ends before it is taken for a lost one. */
const PATCHES_AT_ONCE = 200;
const TAB = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
const state = document.documentElement.dataset;
const otherTabs = new BroadcastChannel(`${PREFIX}jobs`);

/** @type {StoredRecord[] | undefined} as last read */
let stored;
/** @type {Map<string, Patch & Stamp>} not yet committed, one for each record */
const pending = new Map();
/** @type {(records: StoredRecord[]) => void} */
let announce = () => {};
let work = Promise.resolve();
let firstRead = work;
let turns = 0;

/**
 * A text that another tab has changed meanwhile is kept, with this tab's after it.
 * @param {StoredRecord | undefined} record
 * @param {Patch & Stamp} patch
 * @returns {StoredRecord}
 */
function patched(record, { id, set, was, by, turn }) {
  if (record?.by === by && record.turn >= turn) return record;
  /** @type {StoredRecord} */
  const next = { ...record, ...set, id, by, turn };
  for (const [field, ours] of Object.entries(record && record.by !== by ? set : {})) {
    const theirs = record?.[field];
    if (typeof theirs !== "string" || typeof ours !== "string") continue;
    if (theirs !== was[field] && !ours.includes(theirs)) {
      next[field] = theirs.includes(ours) ? theirs : `${theirs} / ${ours}`;
    }
  }
  return next;
}

/** @returns {(Patch & Stamp)[]} what other pages, closed or not, have yet to commit */
function leftOver() {
  const others = keysStarting("journal ").filter((key) => key !== `journal ${TAB}`);
  return others.flatMap((key) => /** @type {(Patch & Stamp)[] | null} */ (recallJson(key)) ?? []);
}

/** @returns {StoredRecord[]} */
function merged() {
  const records = new Map(stored?.map((record) => [record.id, record]));
  for (const patch of [...leftOver(), ...pending.values()]) {
    records.set(patch.id, patched(records.get(patch.id), patch));
  }
  return [...records.values()];
}

/** @returns {Promise<{records: StoredRecord[], whole: boolean}>} whole if the store was read */
export function currentRecords() {
  return firstRead.then(() => ({ records: merged(), whole: stored !== undefined }));
}

/** A large import may not fit. It is then safe only once committed, as the page says. */
function writeJournal() {
  rememberIfRoom(`journal ${TAB}`, pending.size ? JSON.stringify([...pending.values()]) : null);
}

/**
 * @param {(Patch & Stamp)[]} patches
 * @returns {Promise<boolean>} whether any met another tab's change
 */
async function commit(patches) {
  let met = false;
  /** @type {(store: IDBObjectStore, some: typeof patches) => undefined} */
  const apply = (store, [patch, ...rest]) => {
    store.get(patch.id).onsuccess = function () {
      met ||= Boolean(this.result) && this.result.by !== patch.by;
      store.put(patched(this.result, patch));
      if (rest.length) apply(store, rest);
    };
  };
  for (let start = 0; start < patches.length; start += PATCHES_AT_ONCE) {
    const some = patches.slice(start, start + PATCHES_AT_ONCE);
    await transact("readwrite", (store) => apply(store, some));
  }
  otherTabs.postMessage("changed");
  return met;
}

/** @param {boolean} news whether the screen may be behind the store */
async function settle(news) {
  const journals = new Map(keysStarting("journal ").map((key) => [key, recall(key)]));
  const own = [...pending.values()];
  const patches = [...leftOver(), ...own];
  let met = false;
  try {
    if (patches.length) met = await commit(patches);
    stored = await transact("readonly", (store) => store.getAll());
    for (const [key, text] of journals) if (recall(key) === text) remember(key, null);
    for (const patch of own) if (pending.get(patch.id) === patch) pending.delete(patch.id);
    writeJournal();
    state.jobs = pending.size ? "saving" : "saved";
  } catch (error) {
    state.jobs = "unsaved";
    if (/** @type {Error | null} */ (error)?.name === "QuotaExceededError") dropSnapshot();
    setTimeout(schedule, RETRY_MS, true);
  }
  if (news || met) announce(merged());
}

/** Removes what was deleted, and a deleted job's calculations. */
async function purge() {
  // A journal that was played again would bring a purged record back.
  if (!stored?.some((record) => record.deleted) || keysStarting("journal ").length) return;
  await transact("readwrite", (store) => {
    store.getAll().onsuccess = function () {
      const records = /** @type {StoredRecord[]} */ (this.result);
      /** @type {Set<unknown>} */
      const deleted = new Set(records.filter((record) => record.deleted).map(({ id }) => id));
      for (const { id, job } of records) if (deleted.has(id) || deleted.has(job)) store.delete(id);
    };
  });
  otherTabs.postMessage("changed");
  await settle(true);
}

/** @param {boolean} news */
function schedule(news) {
  work = work.then(() => (news || pending.size ? settle(news) : undefined));
}

/** @param {Patch[]} patches */
export function keep(patches) {
  if (!patches.length) return;
  for (const { id, set, was } of patches) {
    const before = pending.get(id);
    const both = { set: { ...before?.set, ...set }, was: { ...was, ...before?.was } };
    pending.set(id, { id, ...both, by: TAB, turn: ++turns });
  }
  writeJournal();
  if (state.jobs === "unsaved") return;
  state.jobs = "saving";
  schedule(false);
}

/** @param {(records: StoredRecord[]) => void} listener */
export function watchRecords(listener) {
  announce = listener;
  otherTabs.onmessage = () => {
    work = work.then(async () => {
      stored = await transact("readonly", (store) => store.getAll()).catch(() => stored);
      announce(merged());
    });
  };
  schedule(true);
  firstRead = work;
  work = work.then(purge).catch(() => {});
}
