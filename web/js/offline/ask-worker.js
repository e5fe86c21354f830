// Asking a service worker something. service-worker.js lists what it answers.

/**
 * @param {ServiceWorker} worker
 * @param {"verify" | "activate"} question
 * @returns {Promise<{version?: string, whole: boolean, full?: boolean}>}
 */
export function ask(worker, question) {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = (event) => resolve(event.data);
    worker.postMessage(question, [channel.port2]);
  });
}
