// A failed start of WebAssembly says nothing by itself, so the page keeps watch.

const SLOW_AFTER_MS = 25_000;
const state = document.documentElement.dataset;

/**
 * @param {...string} states
 * @returns {Promise<void>} settles once the engine is in none of them
 */
export function engineIsPast(...states) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(look);
    function look() {
      if (states.includes(state.engine ?? "")) return;
      observer.disconnect();
      resolve();
    }
    observer.observe(document.documentElement, { attributeFilter: ["data-engine"] });
    look();
  });
}

/** @param {unknown} error */
export function engineFailed(error) {
  if (state.engine !== "unsupported") state.engine = "failed";
  console.error(error);
}

export function watchStart() {
  if (typeof WebAssembly !== "object") state.engine = "unsupported";
  setTimeout(() => {
    if (state.engine === "starting") state.engine = "slow";
  }, SLOW_AFTER_MS);
  /** @param {unknown} error */
  const whileStarting = (error) => state.engine !== "ready" && engineFailed(error);
  addEventListener("unhandledrejection", (event) => whileStarting(event.reason));
  // Captured, because a script that fails to load does not bubble its error.
  addEventListener(
    "error",
    ({ target, error }) => (error || target instanceof HTMLScriptElement) && whileStarting(error),
    true,
  );
  // PyScript reports that the entry has run, whether or not it raised.
  addEventListener("py:done", () => whileStarting("The entry script did not connect."), true);
}
