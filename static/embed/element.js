// Defines <square-game>: the site in a frame that loads when it is near and fits its content.
// Its attributes are the keys of a link. The build bundles this folder as embed.js.
import { commandFor, fragmentOf, settingsOf } from "./changes.js";
import { Channel } from "./channel.js";
import { KEYS } from "./keys.js";
import { languageAround, schemeAround, watchHost } from "./host.js";
import { STYLE, setHeight } from "./style.js";

const NAME = "square-game";
const ATTRIBUTES = ["view", ...KEYS];
const EVENTS = ["ready", "jump", "finished", "answered", "graded", "error"];
/** How long a loaded frame may stay silent before it counts as broken, in milliseconds. */
const PATIENCE = 20000;
/** How long a far element waits before it loads anyway, so that it is there to be printed. */
const PRELOAD_DELAY = 6000;

// A module has no `currentScript`, and a classic script no `import.meta`. A stack trace names the file in both.
const script = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : "";
const ownAddress = script || new Error().stack?.match(/(?:https?|file):\/\/\S+?(?=:\d+:\d+)/)?.[0];

/** @implements {SquareGame.Methods} */
class SquareGameElement extends HTMLElement {
  static observedAttributes = ATTRIBUTES;

  #frame = document.createElement("iframe");
  #message = document.createElement("p");
  #unloaded = document.createElement("p");
  #channel = new Channel(this.#frame);
  /** Ends all that listens while the element is in a page. */
  #connection = new AbortController();
  /** @type {"idle" | "loading" | "ready" | Error} */
  #state = "idle";
  /** Where the reader is. A frame starts afresh when it is moved, and then goes back here. */
  #fragment = "";
  /** @type {Set<string>} The attributes that the frame has yet to hear of. */
  #changed = new Set();
  #hasStarted = false;
  #hostScheme = "";
  #hostLanguage = "";
  #timer = 0;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    root.adoptedStyleSheets = [sheet];
    // By this name the page knows that an element will pass its keys on.
    this.#frame.name = NAME;
    this.#frame.allow = "fullscreen; clipboard-write";
    this.#frame.addEventListener("load", () => this.#awaitReady());
    this.#message.hidden = true;
    this.#message.setAttribute("role", "alert");
    this.#message.lang = this.#unloaded.lang = "en";
    this.#unloaded.className = "unloaded";
    this.#unloaded.textContent = "This board had not loaded yet. Print again to include it.";
    root.append(this.#message, this.#unloaded, this.#frame);
  }

  connectedCallback() {
    // A property that was assigned before the element was defined would hide its accessor.
    for (const [key, value] of Object.entries(this).filter(([key]) => ATTRIBUTES.includes(key))) {
      Reflect.deleteProperty(this, key);
      Reflect.set(this, key, value);
    }
    const { signal } = (this.#connection = new AbortController());
    window.addEventListener("message", (event) => this.#receive(event), { signal });
    window.addEventListener("beforeprint", () => this.#load(), { signal });
    watchHost(this, () => this.#followHost(), signal);

    const nearby = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load(), { rootMargin: "400px" });
    nearby.observe(this);
    signal.addEventListener("abort", () => nearby.disconnect());
    // Phones seldom print, and have no memory to spare.
    const loading = this.getAttribute("loading");
    if (loading === "eager") this.#timer = window.setTimeout(() => this.#load());
    else if (loading !== "lazy" && matchMedia("(hover: hover)").matches) this.#timer = window.setTimeout(() => this.#load(), PRELOAD_DELAY);
  }

  disconnectedCallback() {
    this.#connection.abort();
    clearTimeout(this.#timer);
    this.#frame.removeAttribute("src");
    this.#frame.removeAttribute("data-ready");
    this.#channel.close(new Error("The element was removed from the page."));
    // A frame that never started holds no work, and may have missed changes to the attributes.
    if (!this.#hasStarted) this.#fragment = "";
    this.#state = "idle";
  }

  /** `moveBefore` keeps the frame running. */
  connectedMoveCallback() {
    this.#followHost();
  }

  /**
   * @param {string} name
   * @param {string | null} before
   * @param {string | null} after
   */
  attributeChangedCallback(name, before, after) {
    if (before !== after) this.#change([name]);
  }

  /** @type {SquareGame.Methods["setPair"]} */
  async setPair(f, g, { q, d, mirrored } = {}) {
    const settings = { f, g, q, d, mirrored: mirrored ? 1 : undefined, start: undefined, t: undefined };
    const texts = Object.values(settings).map(attributeText);
    Object.keys(settings).forEach((key, i) => Reflect.set(this, key, texts[i]));
    // The reader may have changed the rules while the attributes stayed the same.
    this.#change(Object.keys(settings));
    await this.#ask({ type: "set", settings: {} });
  }

  /**
   * `step` is a method and an attribute. Frameworks assign attributes as properties, so it is both.
   * @returns {() => Promise<void>}
   */
  get step() {
    return async () => void (await this.#ask({ type: "step" }));
  }

  /** @param {unknown} value */
  set step(value) {
    reflect(this, "step", value);
  }

  async back() {
    await this.#ask({ type: "back" });
  }

  async play() {
    await this.#ask({ type: "play" });
  }

  async pause() {
    await this.#ask({ type: "pause" });
  }

  /** @returns {Promise<SquareGame.Report>} */
  async getReport() {
    const notice = await this.#ask({ type: "getReport" });
    if (notice.type !== "report") throw new Error("The page sent no report.");
    return notice.report;
  }

  #settings() {
    const settings = settingsOf(this, KEYS);
    settings.theme ||= this.#hostScheme;
    if (this.#hostLanguage) settings["host-lang"] = this.#hostLanguage;
    return settings;
  }

  get #page() {
    const site = this.getAttribute("site");
    const folder = site ? new URL(site.replace(/\/?$/, "/"), document.baseURI) : (ownAddress ?? document.baseURI);
    return new URL("index.html", folder).href;
  }

  #followHost() {
    const [scheme, language] = [this.#hostScheme, this.#hostLanguage];
    [this.#hostScheme, this.#hostLanguage] = [schemeAround(this), languageAround(this)];
    if (scheme !== this.#hostScheme && !this.getAttribute("theme")) this.#change(["theme"]);
    if (language !== this.#hostLanguage) this.#change(["host-lang"]);
  }

  #load() {
    if (this.#state !== "idle" || !this.isConnected) return;
    clearTimeout(this.#timer);
    this.#followHost();
    this.#state = "loading";
    this.#fragment ||= fragmentOf(this.#settings());
    this.#frame.title = this.title || "The Square Game";
    // A new frame's first address replaces its blank page, and so adds nothing to the history.
    this.#frame.remove();
    this.#frame.src = this.#page + this.#fragment;
    this.shadowRoot?.append(this.#frame);
    this.#sendChanges();
  }

  #awaitReady() {
    if (this.#state !== "loading") return;
    const message = `The Square Game did not load from ${this.#page}. Check the connection, and that the whole site is uploaded beside embed.js.`;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#fail(message, true), PATIENCE);
  }

  /** @param {string[]} names */
  #change(names) {
    // Until the first load, the address will carry everything.
    if (!this.#fragment) return;
    for (const name of names) this.#changed.add(name);
    queueMicrotask(() => this.#sendChanges());
  }

  #sendChanges() {
    if (this.#state === "idle" || !this.#changed.size) return;
    this.#channel.send(commandFor(this.#settings(), [...this.#changed], this.#fragment));
    this.#changed.clear();
  }

  /** @param {SquareGame.Command} command */
  #ask(command) {
    if (this.#state instanceof Error) return Promise.reject(this.#state);
    this.#load();
    this.#sendChanges();
    return this.#channel.ask(command);
  }

  /** @param {MessageEvent} event */
  #receive(event) {
    const notice = this.#channel.receive(event);
    if (notice?.type === "resize") setHeight(this.#frame, Number(notice.height), Number(notice.sheets));
    else if (notice?.type === "link") this.#fragment = String(notice.link).replace(/^#?/, "#");
    else if (notice?.type === "key") this.#passKey(notice);
    else if (notice?.type === "error" && notice.fatal) this.#fail(notice.message, false);
    else if (notice && EVENTS.includes(notice.type)) {
      if (notice.type === "ready") this.#becomeReady();
      this.#emit(notice.type, notice);
    }
  }

  /**
   * If the host acts on the key, as slides do, it gets the keyboard back too.
   * @param {{key: string, keyCode: number}} notice
   */
  #passKey({ key, keyCode }) {
    const event = new KeyboardEvent("keydown", { key, code: key, keyCode, which: keyCode, bubbles: true, composed: true, cancelable: true });
    if (!this.dispatchEvent(event)) this.#frame.blur();
  }

  #becomeReady() {
    clearTimeout(this.#timer);
    this.#state = "ready";
    this.#hasStarted = true;
    this.#message.hidden = true;
    this.#frame.hidden = false;
    this.#frame.toggleAttribute("data-ready", true);
  }

  /**
   * @param {string} message
   * @param {boolean} isSilent Whether the frame shows no explanation of its own.
   */
  #fail(message, isSilent) {
    clearTimeout(this.#timer);
    this.#state = new Error(message);
    this.#channel.close(this.#state);
    this.#message.textContent = message;
    this.#message.hidden = !isSilent;
    this.#frame.hidden = isSilent;
    this.#emit("error", { message, fatal: true });
  }

  /**
   * @param {string} type
   * @param {object} detail
   */
  #emit(type, detail) {
    this.dispatchEvent(new CustomEvent(`${NAME}-${type}`, { detail, bubbles: true, composed: true }));
    if (this.getAttribute("events") === "prefixed") return;
    // A bubbling "error" would reach window.onerror, as if the host's own script had thrown,
    // and the plugins of reveal.js would take a "ready" for the deck's own.
    const bubbles = type !== "error" && !(type === "ready" && this.closest(".reveal"));
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles }));
  }
}

/**
 * `null` stands for no attribute.
 * @param {unknown} value
 */
function attributeText(value) {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    throw new RangeError("JavaScript rounds a number this large. Pass the code as a string.");
  }
  if (value === undefined || value === null || value === false) return null;
  return value === true ? "" : String(value);
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {unknown} value
 */
function reflect(element, name, value) {
  const text = attributeText(value);
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

for (const name of ATTRIBUTES.filter((name) => !(name in SquareGameElement.prototype))) {
  Object.defineProperty(SquareGameElement.prototype, name, {
    /** @this {Element} */
    get() {
      return this.getAttribute(name);
    },
    /**
     * @this {Element}
     * @param {unknown} value
     */
    set(value) {
      reflect(this, name, value);
    },
  });
}

if (!customElements.get(NAME)) customElements.define(NAME, SquareGameElement);
