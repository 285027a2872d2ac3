// Defines <square-game>: the site in a frame that loads when it is near and fits its content.
// Its attributes are the keys of a link. The types are in embed.d.ts.
"use strict";

(() => {
  if (customElements.get("square-game")) return;

  const script = /** @type {HTMLScriptElement | null} */ (document.currentScript);
  const page = new URL("index.html", script?.src || document.baseURI).href;
  // src/formats/snippet.rs has the same list.
  const KEYS = `q d f g mirrored start t autoplay speed show zoom lit count scale open panels lock
    theme level mode scouts goal size seed day step kind family
    unit-constants count-only until-maximal`.split(/\s+/);
  const FLAGS = ["mirrored", "autoplay", "lock", "unit-constants", "count-only", "until-maximal"];
  /** How long a loaded frame may stay silent before it counts as broken, in milliseconds. */
  const PATIENCE = 20000;

  // An important rule inside a shadow root outranks every rule of the host page.
  const STYLE = `
    :host { all: initial !important; display: block !important; width: 100% !important; }
    :host([hidden]) { display: none !important; }
    iframe { display: block; width: 100%; height: 480px; border: 0; border-radius: 12px; }
    p { margin: 0; padding: 16px; font: 16px/1.5 system-ui, sans-serif; color: #1b2130; background: #f7f6f2; }
    [hidden] { display: none; }`;

  /** @typedef {{resolve: (notice: SquareGame.Notice) => void, reject: (error: Error) => void}} Waiter */

  /** @implements {SquareGame.Methods} */
  class SquareGameElement extends HTMLElement {
    static observedAttributes = ["view", ...KEYS];

    #frame = document.createElement("iframe");
    #message = document.createElement("p");
    #nearby = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load(), {
      rootMargin: "400px",
    });
    /** @type {"idle" | "loading" | "ready" | Error} */
    #state = "idle";
    /** @type {SquareGame.Request[]} */
    #unsent = [];
    /** @type {Map<number, Waiter>} */
    #waiting = new Map();
    #nextId = 1;
    #changed = false;
    #timer = 0;

    constructor() {
      super();
      const root = this.attachShadow({ mode: "open" });
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(STYLE);
      root.adoptedStyleSheets = [sheet];
      this.#frame.setAttribute("scrolling", "no");
      this.#frame.addEventListener("load", () => {
        if (this.#state !== "loading") return;
        const message = `The Square Game did not load from ${page}. Check the connection, and that the whole site is uploaded beside embed.js.`;
        clearTimeout(this.#timer);
        this.#timer = window.setTimeout(() => this.#fail(message, true), PATIENCE);
      });
      this.#message.hidden = true;
      this.#message.setAttribute("role", "alert");
      root.append(this.#message, this.#frame);
    }

    connectedCallback() {
      window.addEventListener("message", this.#receive);
      this.#nearby.observe(this);
    }

    disconnectedCallback() {
      window.removeEventListener("message", this.#receive);
      this.#nearby.disconnect();
      clearTimeout(this.#timer);
      // A frame starts afresh when it is moved, so this element does too.
      this.#frame.removeAttribute("src");
      this.#abandon(new Error("The element was removed from the page."));
      this.#state = "idle";
    }

    attributeChangedCallback() {
      if (this.#state === "idle" || this.#changed) return;
      this.#changed = true;
      queueMicrotask(() => this.#sendChanges());
    }

    /** @type {SquareGame.Methods["setPair"]} */
    async setPair(f, g, options = {}) {
      if ([f, g].some((rule) => typeof rule === "number" && !Number.isSafeInteger(rule))) {
        throw new RangeError("JavaScript rounds a number this large. Pass the code as a string.");
      }
      const settings = { f, g, q: options.q, d: options.d, mirrored: options.mirrored ? 1 : undefined, start: undefined, t: undefined };
      for (const [key, value] of Object.entries(settings)) {
        if (value === undefined) this.removeAttribute(key);
        else this.setAttribute(key, String(value));
      }
      this.#changed = false;
      await this.#ask({ type: "open", settings: this.#settings() });
    }

    async step() {
      await this.#ask({ type: "step" });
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

    /** @returns {Record<string, string>} */
    #settings() {
      /** @type {Record<string, string>} */
      const settings = { view: this.getAttribute("view") ?? (this.hasAttribute("f") ? "explore" : "play") };
      for (const key of KEYS) {
        const value = this.getAttribute(key);
        if (value !== null) settings[key] = value === "" && FLAGS.includes(key) ? "1" : value;
      }
      return settings;
    }

    #load() {
      if (this.#state !== "idle" || !this.isConnected) return;
      this.#state = "loading";
      this.#frame.title = this.title || "The Square Game";
      const { view = "", ...settings } = this.#settings();
      const query = Object.entries(settings).map(([key, value]) => `&${key}=${encodeURIComponent(value)}`);
      // A new frame's first address replaces its blank page, and so adds nothing to the history.
      this.#frame.remove();
      this.#frame.src = `${page}#/${encodeURIComponent(view)}?embed=1${query.join("")}`;
      this.shadowRoot?.append(this.#frame);
    }

    #sendChanges() {
      if (!this.#changed) return;
      this.#changed = false;
      this.#send({ squareGame: 1, type: "open", settings: this.#settings() });
    }

    /**
     * @param {SquareGame.Command} command
     * @returns {Promise<SquareGame.Notice>}
     */
    #ask(command) {
      if (this.#state instanceof Error) return Promise.reject(this.#state);
      this.#load();
      this.#sendChanges();
      const id = this.#nextId++;
      this.#send({ squareGame: 1, id, ...command });
      return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
    }

    /** @param {SquareGame.Request} request */
    #send(request) {
      if (this.#state === "ready") this.#frame.contentWindow?.postMessage(request, "*");
      else this.#unsent.push(request);
    }

    /** @param {MessageEvent} event */
    #receive = (event) => {
      if (event.source !== this.#frame.contentWindow || event.data?.squareGame !== 1) return;
      /** @type {SquareGame.Notice} */
      const notice = event.data;
      const waiter = this.#waiting.get(notice.id ?? 0);
      this.#waiting.delete(notice.id ?? 0);
      if (notice.type === "error") waiter?.reject(new Error(notice.message));
      else waiter?.resolve(notice);

      if (notice.type === "resize") {
        this.#frame.style.height = `${Number(notice.height)}px`;
      } else if (notice.type === "error" && notice.fatal) {
        this.#fail(notice.message, false);
      } else if (["ready", "jump", "finished", "error"].includes(notice.type)) {
        if (notice.type === "ready") this.#becomeReady();
        this.#emit(notice.type, notice);
      }
    };

    #becomeReady() {
      clearTimeout(this.#timer);
      this.#state = "ready";
      this.#message.hidden = true;
      this.#frame.hidden = false;
      this.#unsent.splice(0).forEach((request) => this.#send(request));
    }

    /**
     * @param {string} message
     * @param {boolean} isSilent Whether the frame shows no explanation of its own.
     */
    #fail(message, isSilent) {
      clearTimeout(this.#timer);
      this.#state = new Error(message);
      this.#abandon(this.#state);
      this.#message.textContent = message;
      this.#message.hidden = !isSilent;
      this.#frame.hidden = isSilent;
      this.#emit("error", { message, fatal: true });
    }

    /** @param {Error} error */
    #abandon(error) {
      this.#waiting.forEach((waiter) => waiter.reject(error));
      this.#waiting.clear();
      this.#unsent = [];
    }

    /**
     * @param {string} type
     * @param {object} detail
     */
    #emit(type, detail) {
      // A bubbling "error" would reach window.onerror, as if the host's own script had thrown.
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: type !== "error" }));
    }
  }

  customElements.define("square-game", SquareGameElement);
})();
