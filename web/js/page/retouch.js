// Most keystrokes change only some figures. Those are written straight into the page, which costs
// a tenth of parsing the whole screen and morphing it.

/** @type {Record<string, string>} */
const ESCAPES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&#34;": '"', "&#39;": "'" };
/** Tags whose attributes or text stand for state that only a morph brings up to date. */
const STATEFUL = /^(option|textarea|dialog|details)\b|^input.* type="(?!text")/;

/** @param {string} text as views/markup.py escapes it */
function unescaped(text) {
  return text.replace(/&[^;]*;/g, (entity) => ESCAPES[entity]);
}

/**
 * @param {string} tag
 * @returns {Map<string, string>} with the tag's own name first
 */
function attributesOf(tag) {
  const found = [...tag.matchAll(/([\w:/-]+)(?:="([^"]*)")?/g)];
  return new Map(found.map(([, name, value]) => [name, value ?? ""]));
}

/**
 * @param {Element} root
 * @returns {Node[]} its elements and texts, in the order of its HTML
 */
function nodesOf(root) {
  const walker = document.createTreeWalker(root);
  /** @type {Node[]} */
  const nodes = [root];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/**
 * @param {Node} element
 * @param {string} oldTag
 * @param {string} newTag
 */
function rewriteTag(element, oldTag, newTag) {
  if (!(element instanceof Element)) return;
  const [before, after] = [attributesOf(oldTag), attributesOf(newTag)];
  for (const name of before.keys()) if (!after.has(name)) element.removeAttribute(name);
  for (const [name, value] of after) {
    if (value !== before.get(name)) element.setAttribute(name, unescaped(value));
  }
  if (element instanceof HTMLInputElement && element.value !== element.defaultValue) {
    element.value = element.defaultValue;
  }
}

/**
 * @param {Element} root
 * @param {string} oldHtml what it was drawn from
 * @param {string} newHtml
 * @returns {boolean} false, with nothing touched, if the two differ in more than texts and attributes
 */
export function retouch(root, oldHtml, newHtml) {
  const [before, after] = [oldHtml.split("<"), newHtml.split("<")];
  if (before.length !== after.length) return false;
  /** @type {((nodes: Node[]) => void)[]} */
  const edits = [];
  let count = 0;
  for (let index = 1; index < after.length; index++) {
    const piece = after[index];
    const [element, text] = [count, piece[0] === "/" ? count : count + 1];
    count = piece.endsWith(">") ? text : text + 1;
    if (piece === before[index]) continue;
    const [[oldTag, oldText], [newTag, newText]] = [before[index].split(">"), piece.split(">")];
    const alike = oldTag.split(" ", 1)[0] === newTag.split(" ", 1)[0] && !oldText === !newText;
    if (!alike || STATEFUL.test(oldTag) || STATEFUL.test(newTag)) return false;
    if (oldTag !== newTag) edits.push((nodes) => rewriteTag(nodes[element], oldTag, newTag));
    if (oldText !== newText) edits.push((nodes) => (nodes[text].nodeValue = unescaped(newText)));
  }
  const nodes = nodesOf(root);
  if (nodes.length !== count) return false;
  for (const edit of edits) edit(nodes);
  return true;
}
