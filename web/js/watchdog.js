// A failed start of WebAssembly says nothing by itself, so the page keeps watch.

const SLOW_AFTER_MS = 25_000;
const state = document.documentElement.dataset;

/** Settles when the engine is ready, has failed, or is slow. */
export const startOutcome = new Promise((resolve) => {
  new MutationObserver(resolve).observe(document.documentElement, {
    attributeFilter: ["data-engine"],
  });
});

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
