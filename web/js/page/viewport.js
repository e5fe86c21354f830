// iOS slides the page under its keyboard without resizing it, which would take the answer away.

export function followViewport() {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const follow = () => {
    const top = viewport.scale > 1.01 ? 0 : viewport.offsetTop;
    document.documentElement.style.setProperty("--viewport-top", `${top}px`);
  };
  viewport.addEventListener("scroll", follow);
  viewport.addEventListener("resize", follow);
}
