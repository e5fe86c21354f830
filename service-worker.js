// Keeps a whole, verified release in the cache at every moment, and serves only a whole one.

/**
 * Each cache's name, and each of its files with its SHA-256 and size.
 * @typedef {{version: string, caches: Record<string, Record<string, {hash: string, size: number}>>}} Release
 */

/** @typedef {ServiceWorkerGlobalScope & {PORTATA_RELEASE: Release}} Globals with the build's list */

const worker = /** @type {Globals} */ (/** @type {unknown} */ (self));
const RELEASE = worker.PORTATA_RELEASE;
const STALLED_AFTER_MS = 20_000;
const SCOPE = worker.registration.scope;
// Other apps, and other copies of this one, may share the origin.
const PREFIX = `portata ${new URL(SCOPE).pathname} `;
const APP_CACHE = `${PREFIX}app-${RELEASE.version}`;
/** Where an app's cache keeps its Release, for the workers of other releases to read. */
const LISTING = new URL("release.json", SCOPE).href;
const NAMED_AFTER_CONTENTS = /^(app|runtime)-[0-9a-f]+\//;
/** @type {Record<string, string>} Browsers refuse these under another type; a host may send any. */
const TYPES = {
  css: "text/css",
  js: "text/javascript",
  txt: "text/plain; charset=utf-8",
  wasm: "application/wasm",
};
const MOST_ROUNDS = 3;
const FILES = new Map(
  Object.entries(RELEASE.caches).flatMap(([cache, files]) =>
    Object.entries(files).map(([path, file]) => [
      new URL(path, SCOPE).href,
      { cacheName: PREFIX + cache, ...file },
    ]),
  ),
);
const TOTAL_BYTES = [...FILES.values()].reduce((sum, { size }) => sum + size, 0);

/** @type {Promise<void> | null} */
let underWay = null;

/** @returns {Promise<Client[]>} */
async function openPages() {
  const pages = await worker.clients.matchAll({ includeUncontrolled: true });
  return pages.filter((page) => page.url.startsWith(SCOPE));
}

/** @param {object} news */
async function tellPages(news) {
  for (const page of await openPages()) page.postMessage(news);
}

/**
 * One attempt at getting the missing files. It has stalled when none of them moves: a single file
 * may rightly wait long for its turn.
 */
class Transfer {
  /** @type {Map<string, number>} */
  bytesHeld = new Map();
  stall = new AbortController();
  timer = 0;
  percentTold = -1;

  /**
   * @param {string} url
   * @param {number} bytes of that file, so far
   */
  advance(url, bytes) {
    this.bytesHeld.set(url, Math.min(bytes, FILES.get(url)?.size ?? bytes));
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.stall.abort(), STALLED_AFTER_MS);
    if (bytes) this.tellProgress();
  }

  tellProgress() {
    const done = [...this.bytesHeld.values()].reduce((sum, bytes) => sum + bytes, 0);
    const percent = Math.floor((100 * done) / TOTAL_BYTES);
    if (percent === this.percentTold) return;
    this.percentTold = percent;
    tellPages({ version: RELEASE.version, done, total: TOTAL_BYTES });
  }

  /**
   * @param {string} url
   * @param {RequestCache} cache
   * @returns {Promise<Response>} once all of its body has arrived
   */
  async receive(url, cache) {
    let bytes = 0;
    this.advance(url, bytes);
    const response = await fetch(url, { cache, signal: this.stall.signal });
    const reader = response.clone().body?.getReader();
    if (!reader) return response;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      bytes += chunk.value.length;
      this.advance(url, bytes);
    }
    return response;
  }
}

/**
 * @param {Response | undefined} response
 * @param {string} hash
 * @returns {Promise<boolean>}
 */
async function isIntact(response, hash) {
  if (!response?.ok) return false;
  const digest = await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer());
  const bytes = [...new Uint8Array(digest)];
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("") === hash;
}

/**
 * The page has just downloaded most files, so the HTTP cache is tried first; the hash tells if
 * what it holds is old.
 * @param {string} url
 * @param {string} hash
 * @param {Transfer} transfer
 * @returns {Promise<Response>}
 */
async function download(url, hash, transfer) {
  for (const cache of /** @type {const} */ (["force-cache", "reload"])) {
    const response = await transfer.receive(url, cache);
    if (await isIntact(response, hash)) {
      // A navigation refuses a response that was redirected.
      return response.redirected ? new Response(response.body, response) : response;
    }
  }
  throw new Error(`${url} is missing or damaged`);
}

/** Fetches whatever the cache lacks. It rejects unless every file ends up there, intact. */
async function fetchMissing() {
  const own = await caches.open(APP_CACHE);
  if (!(await own.match(LISTING))) await own.put(LISTING, new Response(JSON.stringify(RELEASE)));
  const transfer = new Transfer();
  const outcomes = await Promise.allSettled(
    [...FILES].map(async ([url, { cacheName, hash, size }]) => {
      const cache = await caches.open(cacheName);
      if (await isIntact(await cache.match(url), hash)) {
        transfer.bytesHeld.set(url, size);
      } else {
        await cache.delete(url);
        await cache.put(url, await download(url, hash, transfer));
      }
    }),
  );
  clearTimeout(transfer.timer);
  const errors = outcomes.filter((one) => one.status === "rejected").map(({ reason }) => reason);
  if (errors.length) throw errors.find(isLackOfRoom) ?? errors[0];
}

/** @param {unknown} error */
function isLackOfRoom(error) {
  return /** @type {Error | undefined} */ (error)?.name === "QuotaExceededError";
}

/**
 * @param {string} kind
 * @returns {Promise<string[]>} oldest first
 */
async function cachesOf(kind = "") {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX + kind));
}

/**
 * @param {Release} release
 * @returns {Promise<boolean>} by the files' names alone: only intact ones are ever put in
 */
async function isHeld(release) {
  for (const [name, files] of Object.entries(release.caches)) {
    if (!(await caches.has(PREFIX + name))) return false;
    const requests = await (await caches.open(PREFIX + name)).keys();
    const held = new Set(requests.map(({ url }) => url));
    if (!Object.keys(files).every((path) => held.has(new URL(path, SCOPE).href))) return false;
  }
  return true;
}

/** @returns {Promise<string | undefined>} this release if it is whole, or else the latest that is */
async function wholeVersion() {
  if (await isHeld(RELEASE)) return RELEASE.version;
  for (const cacheName of (await cachesOf("app-")).reverse()) {
    const release = await (await caches.match(LISTING, { cacheName }))?.json();
    if (release && (await isHeld(release))) return release.version;
  }
}

async function fetchUntilWhole() {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    try {
      await fetchMissing();
    } catch (error) {
      // A snapshot only speeds the start, so it gives up its room.
      const snapshots = isLackOfRoom(error) ? await cachesOf("snapshot-") : [];
      if (!snapshots.length) throw error;
      await Promise.all(snapshots.map((name) => caches.delete(name)));
    }
    // A cache that was deleted meanwhile goes on taking files, with no complaint.
    if (await isHeld(RELEASE)) return;
  }
  throw new Error("The cache does not keep its files");
}

/** @returns {Promise<void>} shared by all who ask meanwhile, so that no file is fetched twice */
function makeWhole() {
  underWay ??= fetchUntilWhole().finally(() => {
    underWay = null;
  });
  return underWay;
}

/** Never while this release lacks a file, or a later one is on its way. */
async function dropOtherReleases() {
  const own = [...Object.keys(RELEASE.caches), `snapshot-${RELEASE.version}`];
  // Listed first, so that a release that sets out after the check has no cache in the list.
  const others = (await cachesOf()).filter((name) => !own.includes(name.slice(PREFIX.length)));
  if (!(await isHeld(RELEASE))) return;
  if (worker.registration.installing || worker.registration.waiting) return;
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** What a page may ask. Pages of other releases ask too, so these names and replies must stay. */
const ANSWERS = {
  /** @returns {Promise<{version: string, whole: boolean, full: boolean}>} of the next start */
  async verify() {
    const error = await makeWhole().catch((error) => error);
    const whole = await wholeVersion().catch(() => undefined);
    return { version: whole ?? RELEASE.version, whole: Boolean(whole), full: isLackOfRoom(error) };
  },

  /** @returns {Promise<{whole: boolean, full: boolean}>} it takes over only if whole */
  async activate() {
    const error = await makeWhole().catch((error) => error);
    if (!error) worker.skipWaiting();
    return { whole: !error, full: isLackOfRoom(error) };
  },

  /** From a page of this release: drops the earlier ones that its activation had to spare. */
  async tidy() {
    const [oldest] = await cachesOf("app-");
    if (oldest !== APP_CACHE && (await openPages()).length === 1) await dropOtherReleases();
  },
};

async function install() {
  try {
    await makeWhole();
  } catch (error) {
    if (isLackOfRoom(error)) await tellPages({ full: true });
    throw error;
  }
}

worker.addEventListener("install", (event) => event.waitUntil(install()));

worker.addEventListener("activate", (event) => {
  event.waitUntil(dropOtherReleases().finally(() => worker.clients.claim()));
});

worker.addEventListener("message", (event) => {
  /** @type {keyof typeof ANSWERS} */
  const question = event.data;
  if (!Object.hasOwn(ANSWERS, question)) return;
  event.waitUntil(ANSWERS[question]().then((reply) => event.ports[0]?.postMessage(reply)));
});

/**
 * Chrome keeps compiled WebAssembly only for a response from the HTTP cache, and the start is
 * quicker for it. This never goes to the network, and takes only the release's own bytes.
 * @param {string} url
 * @param {string} hash
 * @returns {Promise<Response | undefined>}
 */
async function fromHttpCache(url, hash) {
  const digest = hash.replace(/../g, (byte) => String.fromCharCode(Number.parseInt(byte, 16)));
  return fetch(url, {
    cache: "only-if-cached",
    mode: "same-origin",
    integrity: `sha256-${btoa(digest)}`,
  }).catch(() => undefined);
}

/**
 * @param {string} url
 * @param {string} [cacheName] any, if not given
 * @returns {Promise<Response | undefined>}
 */
function cached(url, cacheName) {
  return caches.match(url, { cacheName, ignoreVary: true });
}

/**
 * The browser activates a waiting worker once the app is closed, whole or not. So it is the page,
 * which names all the other files, that is chosen from a whole release.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function servePage(request) {
  const hasChoice = (await cachesOf("app-")).some((name) => name !== APP_CACHE);
  const version = (hasChoice && (await wholeVersion())) || RELEASE.version;
  const page = await cached(SCOPE, `${PREFIX}app-${version}`);
  return page ?? fetch(request).catch(async () => (await cached(SCOPE)) ?? Response.error());
}

/**
 * @param {Request} request
 * @param {string} url
 * @returns {Promise<Response>}
 */
async function serveFile(request, url) {
  const own = FILES.get(url);
  const response =
    (own && url.endsWith(".wasm") && (await fromHttpCache(url, own.hash))) ||
    (own && (await cached(url, own.cacheName))) ||
    (await cached(url)) ||
    (await fetch(request));
  const type = TYPES[url.split(".").pop() ?? ""];
  const sent = response.headers.get("Content-Type") ?? "";
  // Chrome keeps compiled code only for a response that is left as it is.
  if (!type || !response.ok || sent.includes(type.split("/")[1])) return response;
  return new Response(response.body, { headers: { "Content-Type": type } });
}

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const url = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  if (request.method !== "GET" || !url.startsWith(SCOPE)) return;
  if (url === SCOPE) event.respondWith(servePage(request));
  else if (FILES.has(url) || NAMED_AFTER_CONTENTS.test(url.slice(SCOPE.length))) {
    event.respondWith(serveFile(request, url));
  }
});
