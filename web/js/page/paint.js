// Letting the browser show what it has before more work holds it up.

const NO_FRAME_AFTER_MS = 500;

/** @returns {Promise<void>} */
export function nextPaint() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A tab in the background is not painted.
    setTimeout(resolve, document.hidden ? 0 : NO_FRAME_AFTER_MS);
  });
}
