// From an element's attributes to the frame's address, and to messages that change only what they must.
import { FLAGS, PAGE_KEYS } from "./keys.js";

/** These belong to a pair, and mean nothing once it is another. */
const PAIR_KEYS = ["q", "d", "f", "g", "mirrored"];
const OUTDATED_BY_PAIR = ["d", "start", "t", "lit", "zoom", "autoplay"];

/** @typedef {Record<string, string>} Settings The view, and link keys with their values. */

/**
 * @param {Element} element
 * @param {string[]} keys
 * @returns {Settings}
 */
export function settingsOf(element, keys) {
  /** @type {Settings} */
  const settings = { view: element.getAttribute("view") ?? (element.hasAttribute("f") ? "explore" : "play") };
  for (const key of keys) {
    const value = element.getAttribute(key);
    if (value !== null) settings[key] = value === "" && FLAGS.includes(key) ? "1" : value;
  }
  return settings;
}

/** @param {Settings} settings */
export function fragmentOf({ view, ...settings }) {
  const query = Object.entries(settings).map(([key, value]) => `&${key}=${encodeURIComponent(value)}`);
  return `#/${encodeURIComponent(view)}?embed=1${query.join("")}`;
}

/**
 * @param {Settings} settings As the attributes now stand.
 * @param {string[]} changed The attributes that have changed.
 * @param {string} fragment Where the reader is.
 * @returns {SquareGame.Command}
 */
export function commandFor(settings, changed, fragment) {
  const view = settings.view.toLowerCase();
  const ownKeys = changed.filter((key) => !PAGE_KEYS.includes(key) && key !== "view");
  const isElsewhere = !fragment.toLowerCase().startsWith(`#/${view}`);
  // Play writes the board into its link, where it would outrank a new level, day or seed.
  const asksForBoard = view === "play" && ownKeys.some((key) => key !== "lock");
  if (asksForBoard || (isElsewhere && changed.some((key) => !PAGE_KEYS.includes(key)))) return { type: "open", settings };

  const keys = changed.filter((key) => key !== "view");
  if (view === "explore" && keys.some((key) => PAIR_KEYS.includes(key))) {
    keys.push(...OUTDATED_BY_PAIR);
  } else if (keys.includes("start")) {
    keys.push("t");
  }
  return { type: "set", settings: Object.fromEntries(keys.map((key) => [key, settings[key] ?? null])) };
}
