// Stores or reads the snapshot, off the main thread: it is 30 MB to copy and to hash.

const ENTRY = "snapshot";

/** @param {ArrayBuffer} memory */
async function hashOf(memory) {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", memory)).join();
}

/**
 * @param {Cache} cache
 * @param {ArrayBuffer} memory
 * @returns {Promise<string>} its hash
 */
async function store(cache, memory) {
  await cache.put(ENTRY, new Response(memory));
  return hashOf(memory);
}

/**
 * @param {Cache} cache
 * @param {string} hash
 * @returns {Promise<ArrayBuffer | null>}
 */
async function read(cache, hash) {
  const memory = await (await cache.match(ENTRY))?.arrayBuffer();
  return memory && (await hashOf(memory)) === hash ? memory : null;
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
