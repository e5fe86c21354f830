// The address bar.

import { remember } from "./store.js";

const RETRY_MS = 2000;
let retry = 0;

/**
 * @param {string} route
 * @returns {string} "" for the home page
 */
export function screenOf(route) {
  return route.replace(/^#?\/*/, "").replace(/\/*(\?.*)?$/, "");
}

/** @param {string} route */
export function replaceRoute(route) {
  clearTimeout(retry);
  remember("route", route);
  try {
    history.replaceState(null, "", route);
  } catch {
    // Safari allows only so many changes in a row.
    const screen = screenOf(route);
    retry = setTimeout(() => screen === screenOf(location.hash) && replaceRoute(route), RETRY_MS);
  }
}
