// The address bar.

import { recall, remember } from "../storage/key-value.js";

const RETRY_MS = 2000;
let retry = 0;

/**
 * @param {string} route
 * @returns {string} as the registry of tools names it; "" for the home page
 */
export function screenOf(route) {
  const tool = route.replace(/^#?\/*/, "").replace(/\/*(\?.*)?$/, "");
  return /[?&]medium=air(&|$)/i.test(route) ? `${tool}.air` : tool;
}

/**
 * @param {string} route
 * @returns {boolean} whether it holds more than the choice of a screen
 */
export function hasInputs(route) {
  return /\?./.test(route) && !/\?medium=(air|water)$/i.test(route);
}

/** @param {string} route kept for the app's next start, and for a reload of this tab */
export function rememberRoute(route) {
  remember("route", route);
  remember("route", route, "sessionStorage");
}

/** A reload comes back to the address that it set out with, though the page may have gone on. */
export function catchUpAfterReload() {
  const [load] = performance.getEntriesByType("navigation");
  const reloaded = load && "type" in load && load.type === "reload";
  const latest = reloaded && recall("route", "sessionStorage");
  if (latest && screenOf(latest) === screenOf(location.hash)) replaceRoute(latest);
}

/** @param {string} route */
export function replaceRoute(route) {
  clearTimeout(retry);
  rememberRoute(route);
  try {
    history.replaceState(null, "", route);
  } catch {
    // Safari allows only so many changes in a row.
    const screen = screenOf(route);
    retry = setTimeout(() => screen === screenOf(location.hash) && replaceRoute(route), RETRY_MS);
  }
}
