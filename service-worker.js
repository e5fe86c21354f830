// Keeps one whole, verified release in the cache, and serves only that.

/**
 * Written by the build: each cache's name, and each of its files with its SHA-256 and size.
 * @type {{version: string, caches: Record<string, Record<string, {hash: string, size: number}>>}}
 */
const RELEASE = self.PORTATA_RELEASE;
const STALLED_AFTER_MS = 20_000;
const SCOPE = self.registration.scope;
// Other apps, and other copies of this one, may share the origin.
const PREFIX = `portata ${new URL(SCOPE).pathname} `;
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
    this.bytesHeld.set(url, Math.min(bytes, FILES.get(url).size));
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.stall.abort(), STALLED_AFTER_MS);
    if (bytes) this.tellPages();
  }

  async tellPages() {
    const done = [...this.bytesHeld.values()].reduce((sum, bytes) => sum + bytes, 0);
    const percent = Math.floor((100 * done) / TOTAL_BYTES);
    if (percent === this.percentTold) return;
    this.percentTold = percent;
    for (const page of await self.clients.matchAll({ includeUncontrolled: true })) {
      if (page.url.startsWith(SCOPE)) {
        page.postMessage({ version: RELEASE.version, done, total: TOTAL_BYTES });
      }
    }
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
    const reader = response.clone().body.getReader();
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
  for (const cache of ["force-cache", "reload"]) {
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
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure) throw failure.reason;
}

/** @returns {Promise<void>} shared by all who ask meanwhile, so that no file is fetched twice */
function makeWhole() {
  underWay ??= fetchMissing().finally(() => {
    underWay = null;
  });
  return underWay;
}

async function dropOtherReleases() {
  const own = [...Object.keys(RELEASE.caches), `snapshot-${RELEASE.version}`];
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && !own.includes(name.slice(PREFIX.length)),
  );
  await Promise.all(others.map((name) => caches.delete(name)));
}

self.addEventListener("install", (event) => event.waitUntil(makeWhole()));

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOtherReleases().then(() => self.clients.claim()));
});

self.addEventListener("message", (event) => {
  if (event.data === "activate") {
    self.skipWaiting();
  } else if (event.data === "verify") {
    const reply = (whole) => event.ports[0].postMessage({ version: RELEASE.version, whole });
    event.waitUntil(
      makeWhole().then(
        () => reply(true),
        () => reply(false),
      ),
    );
  }
});

/**
 * Chrome keeps compiled WebAssembly only for a response from the HTTP cache, and the start is
 * quicker for it. This never goes to the network, and takes only the release's own bytes.
 * @param {string} url
 * @param {string} hash
 * @returns {Promise<Response | undefined>}
 */
async function fromHttpCache(url, hash) {
  const digest = String.fromCharCode(...hash.match(/../g).map((byte) => Number.parseInt(byte, 16)));
  const only = {
    cache: "only-if-cached",
    mode: "same-origin",
    integrity: `sha256-${btoa(digest)}`,
  };
  return fetch(url, only).catch(() => undefined);
}

/**
 * @param {Request} request
 * @param {string} url
 * @returns {Promise<Response>}
 */
async function serve(request, url) {
  const { cacheName, hash } = FILES.get(url);
  const compiled = url.endsWith(".wasm") ? await fromHttpCache(url, hash) : undefined;
  return compiled ?? (await caches.match(url, { cacheName, ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("fetch", (event) => {
  const url = event.request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  if (FILES.has(url) && event.request.method === "GET")
    event.respondWith(serve(event.request, url));
});
