// What the app remembers. docs/page.md describes the keys, which are a released format.

export const SITE_PREFIX = `portata ${new URL("./", location.href).pathname} `;
export const PREFIX = `${SITE_PREFIX}v1 `;

/** @typedef {"localStorage" | "sessionStorage"} Area */

/**
 * @param {string} key
 * @param {Area} area
 * @returns {string | null}
 */
export function recall(key, area = "localStorage") {
  try {
    return window[area].getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {Area} area
 * @returns {unknown} null if there is nothing, or nothing readable
 */
export function recallJson(key, area = "localStorage") {
  try {
    return JSON.parse(recall(key, area) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} start
 * @returns {string[]} the keys in local storage that begin so
 */
export function keysStarting(start) {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => key.slice(PREFIX.length)).sort();
  } catch {
    return [];
  }
}

/**
 * @param {string} key
 * @param {string | null} value null to forget it
 * @param {Area} area
 * @returns {boolean} whether the browser took it
 */
export function rememberIfRoom(key, value, area = "localStorage") {
  try {
    if (value === null) window[area].removeItem(PREFIX + key);
    else window[area].setItem(PREFIX + key, value);
    return true;
  } catch {
    return false;
  }
}

/**
 * As `rememberIfRoom`, and the user is told of a refusal.
 * @param {string} key
 * @param {string | null} value
 * @param {Area} [area]
 */
export function remember(key, value, area) {
  if (!rememberIfRoom(key, value, area)) document.documentElement.dataset.storage = "refused";
}
