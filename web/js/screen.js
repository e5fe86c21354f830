// Putting a screen's HTML on the page, keeping focus, caret and what the user has unfolded.

import { currentStyle } from "./settings.js";

const MORPH = {
  morphStyle: "outerHTML",
  callbacks: {
    beforeAttributeUpdated: (name) => name !== "open",
    // The control in use may hold what its attributes do not say.
    beforeNodeMorphed: (old, next) =>
      !old.isEqualNode(next) || old.contains(document.activeElement),
  },
};

/**
 * @param {string} html one element, #screen
 * @param {string} title
 */
export function show(html, title) {
  const template = document.createElement("template");
  template.innerHTML = html;
  const next = template.content.firstElementChild;
  const current = document.getElementById("screen");
  document.title = title;
  document.documentElement.lang = currentStyle().lang;
  if (current.dataset.screen !== next.dataset.screen) {
    current.replaceWith(next);
    scrollTo(0, 0);
    next.querySelector("h1").focus({ preventScroll: true });
    return;
  }
  const picker = document.getElementById("picker");
  const picking = next.querySelector("#picker[data-open]");
  if (!picking) picker?.close();
  window.Idiomorph.morph(current, next, MORPH);
  if (picking && !picker.open) picker.showModal();
}

/**
 * Brings an element into view, unfolding what hides it.
 * @param {string} id
 */
export function reveal(id) {
  const element = document.getElementById(id) ?? document.getElementById("results");
  for (let folded = element; folded; folded = folded.parentElement) {
    if (folded instanceof HTMLDetailsElement) folded.open = true;
  }
  element.scrollIntoView({ block: element.matches("input, select") ? "center" : "start" });
  element.focus({ preventScroll: true });
}
