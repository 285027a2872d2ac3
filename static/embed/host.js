// The language of the page around an element, and whether it is light or dark, however it came to
// be so: a class, an attribute, a swapped style sheet, or the system's setting.

/** A colour at least this opaque, of 255, is the ground. One brighter than this is light. */
const OPAQUE = 128;
const BRIGHT = 128;

/**
 * The canvas reads every way to write a colour.
 * @param {string} colour
 */
function measure(colour) {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) return { isOpaque: false, isBright: false };
  context.fillStyle = colour;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  // The luma of ITU-R BT.601.
  return { isOpaque: alpha >= OPAQUE, isBright: 0.299 * red + 0.587 * green + 0.114 * blue > BRIGHT };
}

/**
 * From the nearest outwards, through shadow roots.
 * @param {Element} element
 * @returns {Element[]}
 */
function ancestors(element) {
  const parent = element.parentNode instanceof ShadowRoot ? element.parentNode.host : element.parentElement;
  return parent ? [parent, ...ancestors(parent)] : [];
}

/**
 * The nearest painted ground decides. With none, light text means a dark page.
 * @param {Element} element
 * @returns {"light" | "dark"}
 */
export function schemeAround(element) {
  const styles = ancestors(element).map((ancestor) => getComputedStyle(ancestor));
  const painted = styles.filter((style) => style.backgroundColor !== "rgba(0, 0, 0, 0)");
  const ground = painted.map((style) => measure(style.backgroundColor)).find((colour) => colour.isOpaque);
  const isLight = ground ? ground.isBright : !measure(styles[0]?.color ?? "black").isBright;
  return isLight ? "light" : "dark";
}

/**
 * The nearest that is stated, or else none.
 * @param {Element} element
 */
export function languageAround(element) {
  return ancestors(element).find((ancestor) => ancestor.hasAttribute("lang"))?.getAttribute("lang") ?? "";
}

/**
 * Calls back, at most once a frame, whenever the scheme or the language may have changed.
 * @param {Element} element
 * @param {() => void} changed
 * @param {AbortSignal} signal Ends the watch.
 */
export function watchHost(element, changed, signal) {
  let frame = 0;
  const soon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => signal.aborted || changed());
  };
  const observer = new MutationObserver(soon);
  for (const ancestor of ancestors(element)) observer.observe(ancestor, { attributes: true });
  observer.observe(document.head, { attributes: true, childList: true, characterData: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());
  // A style sheet arrives, a fade ends, or a switch made of CSS alone is pressed.
  for (const type of ["load", "transitionend", "change"]) document.addEventListener(type, soon, { capture: true, signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", soon, { signal });
}
