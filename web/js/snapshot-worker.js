// Stores or reads the snapshot, off the main thread: it is 30 MB to copy and to hash.

const ENTRY = "snapshot";
/** The jobs come first: a snapshot may take only this share of the free storage. */
const SHARE_OF_FREE_SPACE = 0.25;

/**
 * @param {ArrayBuffer} memory
 * @returns {Promise<string>}
 */
async function hashOf(memory) {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", memory)).join();
}

/**
 * @param {Cache} cache
 * @param {ArrayBuffer} memory
 * @returns {Promise<string | null>} its hash
 */
async function store(cache, memory) {
  await cache.delete(ENTRY);
  const { quota, usage } = await navigator.storage.estimate();
  if (memory.byteLength > (quota - usage) * SHARE_OF_FREE_SPACE) return null;
  await cache.put(ENTRY, new Response(memory));
  return hashOf(memory);
}

/**
 * @param {Cache} cache
 * @param {string} hash
 * @returns {Promise<ArrayBuffer | null>}
 */
async function read(cache, hash) {
  const memory = await (await cache.match(ENTRY)).arrayBuffer();
  return (await hashOf(memory)) === hash ? memory : null;
}

self.onmessage = async ({ data: { cache, memory, hash } }) => {
  try {
    const opened = await caches.open(cache);
    const answer = await (memory ? store(opened, memory) : read(opened, hash));
    postMessage(answer, answer instanceof ArrayBuffer ? [answer] : []);
  } catch {
    postMessage(null);
  }
};
