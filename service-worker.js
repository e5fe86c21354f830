// Keeps one whole, verified release in the cache, and serves only that.

/**
 * Written by the build: each cache's name, and each of its files with its SHA-256.
 * @type {{version: string, caches: Record<string, Record<string, string>>}}
 */
const RELEASE = self.PORTATA_RELEASE;
const SCOPE = self.registration.scope;
// Other apps, and other copies of this one, may share the origin.
const PREFIX = `portata ${new URL(SCOPE).pathname} `;
const FILES = new Map(
  Object.entries(RELEASE.caches).flatMap(([cache, files]) =>
    Object.entries(files).map(([path, hash]) => [
      new URL(path, SCOPE).href,
      { cacheName: PREFIX + cache, hash },
    ]),
  ),
);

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
 * @returns {Promise<Response>}
 */
async function download(url, hash) {
  for (const cache of ["force-cache", "reload"]) {
    const response = await fetch(url, { cache });
    if (await isIntact(response, hash)) {
      // A navigation refuses a response that was redirected.
      return response.redirected ? new Response(response.body, response) : response;
    }
  }
  throw new Error(`${url} is missing or damaged`);
}

/** Fetches whatever the cache lacks. It rejects unless every file ends up there, intact. */
async function makeWhole() {
  const outcomes = await Promise.allSettled(
    [...FILES].map(async ([url, { cacheName, hash }]) => {
      const cache = await caches.open(cacheName);
      if (!(await isIntact(await cache.match(url), hash))) {
        await cache.delete(url);
        await cache.put(url, await download(url, hash));
      }
    }),
  );
  const failure = outcomes.find((outcome) => outcome.status === "rejected");
  if (failure) throw failure.reason;
}

async function dropOtherReleases() {
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && !(name.slice(PREFIX.length) in RELEASE.caches),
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

self.addEventListener("fetch", (event) => {
  const url = event.request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  const file = FILES.get(url);
  if (file && event.request.method === "GET") {
    const cached = caches.match(url, { cacheName: file.cacheName, ignoreVary: true });
    event.respondWith(cached.then((response) => response ?? fetch(event.request)));
  }
});
