// Says at once if the app cannot run here. The build makes it ES5, which any browser parses.

/** @returns {boolean} whether it is before Safari 16.4, Chrome 112 or Firefox 112 */
function isTooOld() {
  // Safari's own version is left out: other browsers on an iPad claim an old one.
  /** @type {[RegExp, number][]} */
  var least = [
    [/(?:iPhone|CPU) OS (\d+)_(\d+)/, 1604],
    [/Chrome\/(\d+)()/, 11200],
    [/Firefox\/(\d+)()/, 11200],
  ];
  var saysSo = least.some((rule) => {
    var found = rule[0].exec(navigator.userAgent);
    return found && 100 * Number(found[1]) + Number(found[2]) < rule[1];
  });
  try {
    // Both came with Safari 16.4.
    new Function("class Probe { static { /(?<=a)b/; } }");
    return saysSo || typeof AbortSignal.timeout !== "function";
  } catch (error) {
    // Any other error is a host's policy, which says nothing of the browser's age.
    return saysSo || error instanceof SyntaxError || error instanceof ReferenceError;
  }
}

/** @param {"old" | "no-scripts"} why */
function bar(why) {
  var root = document.documentElement;
  root.setAttribute("data-barred", why);
  root.setAttribute("lang", /^it/i.test(navigator.language) ? "it" : "en");
}

if (isTooOld()) {
  bar("old");
} else {
  document.getElementById("scripts")?.addEventListener("error", () => bar("no-scripts"));
}
