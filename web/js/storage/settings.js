// The language and the set of units.

import { recall, remember } from "./key-value.js";

const CHOICES = { lang: ["it", "en"], units: ["technical", "si"] };

const chosen = { lang: recall("lang"), units: recall("units") };

/** @returns {{lang: string, units: string}} */
export function currentStyle() {
  const spoken = navigator.languages.map((tag) => tag.slice(0, 2).toLowerCase());
  const lang = [chosen.lang, ...spoken].find((tag) => tag && CHOICES.lang.includes(tag)) ?? "en";
  const usual = lang === "it" ? "technical" : "si";
  return { lang, units: CHOICES.units.find((units) => units === chosen.units) ?? usual };
}

/**
 * @param {"lang" | "units"} setting
 * @param {string} value
 */
export function choose(setting, value) {
  // Both are kept, so that changing the language leaves the units alone.
  Object.assign(chosen, currentStyle(), { [setting]: value });
  remember("lang", chosen.lang);
  remember("units", chosen.units);
}
