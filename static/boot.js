// Loads the WebAssembly modules and the reader's language, starts the page, and explains any
// failure in place of it. It runs before the rest of the page is read, so that downloads start early.
// The site fetches its files; the single file carries them all, packed.
"use strict";

(() => {
  const ENGLISH = "en";
  const SINGLE_FILE = "square-game.html";
  const PACKED_FILE = /<script type="application\/gzip" id="([^"]+)">([^<]*)/g;

  const root = document.documentElement;
  const isSingleFile = !document.currentScript?.hasAttribute("src");
  const isFramed = window.parent !== window;
  /** A page on disk or in a sandbox has no origin, and so may fetch nothing unless its host says so. */
  const hasOrigin = self.origin !== "null" && location.protocol !== "file:";
  /** @type {Release} */
  const release = JSON.parse(document.getElementById("release")?.textContent ?? "");

  /**
   * @param {EventTarget} target
   * @param {string} type
   * @returns {Promise<unknown>}
   */
  const next = (target, type) => new Promise((resume) => target.addEventListener(type, resume, { once: true }));
  const parsed = next(document, "readystatechange");
  const scriptsLoaded = next(document, "DOMContentLoaded");
  /** A page on disk cannot fetch itself, so it keeps its text from before anything changed it. */
  const ownText = parsed.then(() => (isSingleFile ? `<!doctype html>\n${root.outerHTML}` : ""));

  /**
   * Makes each value once, unless that fails.
   * @template {string} Key
   * @template Value
   * @param {(key: Key) => Promise<Value>} make
   * @returns {(key: Key) => Promise<Value>}
   */
  function remembered(make) {
    /** @type {Map<Key, Promise<Value>>} */
    const made = new Map();
    return (key) => {
      const value = made.get(key) ?? make(key);
      made.set(key, value);
      value.catch(() => made.delete(key));
      return value;
    };
  }

  /** @param {string} base64 */
  function unpack(base64) {
    const binary = atob(base64);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
  }

  /** @param {string} name A file's name without its hash. */
  async function download(name) {
    const hashed = release.files[name];
    if (!hashed) throw new Error(`there is no ${name}`);
    if (isSingleFile) return parsed.then(() => unpack(document.getElementById(hashed)?.textContent ?? ""));
    const response = await fetch(hashed);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response;
  }

  /** @param {string} name */
  const text = async (name) => (await download(name)).text();
  /** Read whole, not streamed, so that a host's wrong MIME type does no harm. */
  const bytesOf = remembered(async (/** @type {ModuleName} */ name) => (await download(`${name}.wasm`)).arrayBuffer());

  /** The single file keeps bytes: a compiled module cannot always leave a page that has no origin. */
  const moduleOf = remembered(async (/** @type {ModuleName} */ name) => {
    const bytes = await bytesOf(name);
    return isSingleFile ? bytes : WebAssembly.compile(bytes);
  });

  const onPage = remembered(async (/** @type {ModuleName} */ name) => {
    const module = await moduleOf(name);
    const glue = squareGameGlue[name]();
    await glue({ module_or_path: module });
    return glue;
  });

  const inlineWorker = remembered(async (name) => {
    return URL.createObjectURL(new Blob([await text("glue.js"), await text(name)], { type: "text/javascript" }));
  });

  const catalogue = remembered(async (language) => {
    const name = `words-${language}.txt`;
    const words = await text(name);
    void offlineCopy.then((worker) => worker?.postMessage({ keep: release.files[name] }));
    return words;
  });

  /** @param {string} [link] Where the file opens when its address names no view. */
  async function singleFile(link = "") {
    const page = (await ownText) || (await (await fetch(SINGLE_FILE, { cache: "no-cache" })).text());
    // Some hosts answer for a missing file with a page of their own.
    if (page.search(PACKED_FILE) < 0) throw new Error(`${SINGLE_FILE} is missing`);
    return page.replace(/(<meta name="opens" content=")[^"]*/, (_, tag) => tag + encodeURIComponent(link));
  }

  globalThis.squareGameHost = {
    reportPanic: (message) => fail("boot-panic", message),
    catalogue,
    onPage,
    singleFile: async (link) => new TextEncoder().encode(await singleFile(link)),

    async siteFiles() {
      const page = await singleFile();
      /** @type {[string, Uint8Array][]} */
      const files = [[SINGLE_FILE, new TextEncoder().encode(page)]];
      for (const [, name, packed] of page.matchAll(PACKED_FILE)) files.push([name, new Uint8Array(await unpack(packed).arrayBuffer())]);
      return files;
    },

    async forWorker(name) {
      const module = await moduleOf(name);
      if (isSingleFile) return { url: await inlineWorker("worker.js"), greeting: { name, module } };
      return { url: release.files["worker.js"], greeting: { name, module, glue: release.files["glue.js"] } };
    },
  };

  /** The language and theme that the app is about to choose: see src/web/platform/language.rs and app.rs. */
  function likelyChoices() {
    const link = new URLSearchParams(location.hash.split("?")[1]);
    /** @type {{language?: unknown, theme?: unknown}} */
    let saved = {};
    try {
      saved = JSON.parse(localStorage.getItem("square-game.preferences") ?? "") ?? {};
    } catch {
      // Nothing is saved, or storage is forbidden.
    }
    const wishes = [link.get("lang"), saved.language, link.get("host-lang"), ...navigator.languages];
    const tags = wishes.map((wish) => String(wish).toLowerCase().replace("_", "-")).flatMap((tag) => [tag, tag.split("-")[0]]);
    const known = tags.map((tag) => Object.keys(release.words).find((language) => language.toLowerCase() === tag));
    const theme = [link.get("theme"), isFramed ? null : saved.theme].find((name) => name === "light" || name === "dark");
    return { language: known.find(Boolean) ?? ENGLISH, theme };
  }

  let spoken = ENGLISH;

  /** Puts each element that names a message into a language, or else into English. */
  function translate(language = spoken) {
    spoken = language;
    const words = { ...release.words[ENGLISH], ...release.words[language] };
    for (const scope of [document, ...[...document.querySelectorAll("template")].map(({ content }) => content)]) {
      for (const element of scope.querySelectorAll("[data-word]")) {
        const id = element.getAttribute("data-word") ?? "";
        element.textContent = words[id];
        element.setAttribute("lang", release.words[language]?.[id] ? language : ENGLISH);
      }
      for (const element of scope.querySelectorAll("[data-done]")) element.setAttribute("data-done", words["boot-copied"]);
    }
  }

  /**
   * @param {string} advice The id of a message.
   * @param {unknown} [cause]
   */
  function fail(advice, cause) {
    const [box, told, detail] = ["boot", "boot-message", "boot-cause"].map((id) => document.getElementById(id));
    if (!box || !told || !detail || box.dataset.testid) return;
    told.dataset.word = advice;
    translate();
    detail.textContent = cause instanceof Error ? cause.message : String(cause ?? "");
    box.setAttribute("role", "alert");
    box.dataset.testid = "error";
    box.hidden = false;
    document.getElementById("app")?.setAttribute("hidden", "");
    const message = cause ? `${told.textContent} (${detail.textContent})` : told.textContent;
    if (isFramed) window.parent.postMessage({ squareGame: 1, type: "error", message, fatal: true }, "*");
  }

  function pointToSingleFile() {
    const link = document.querySelector("#boot a");
    link?.setAttribute("href", SINGLE_FILE + location.hash);
    link?.removeAttribute("hidden");
    fail("boot-needs-server");
  }

  function goToOpeningLink() {
    const link = decodeURIComponent(document.querySelector("meta[name=opens]")?.getAttribute("content") ?? "");
    if (link && location.hash.length <= 1) location.replace(new URL(link, location.href));
  }

  async function start() {
    goToOpeningLink();
    const { language, theme } = likelyChoices();
    const downloaded = bytesOf("app");
    if (language !== ENGLISH) void catalogue(language);
    await ownText;
    if (theme) root.classList.add(String(theme));
    translate(language);
    new MutationObserver(() => translate(root.lang)).observe(root, { attributeFilter: ["lang"] });

    if (typeof WebAssembly !== "object") return fail("boot-no-wasm");
    try {
      await Promise.all([downloaded, scriptsLoaded]);
      if ([typeof squareGameGlue, typeof squareGamePool, typeof squareGameSave].includes("undefined")) throw new Error("a script is missing");
    } catch (error) {
      return hasOrigin || isSingleFile ? fail("boot-no-download", error) : pointToSingleFile();
    }
    await onPage("app").catch((error) => fail("boot-no-start", error));
  }

  /** Resolves to the service worker that keeps the site for offline use, if there is to be one. */
  async function keepOffline() {
    if (!release.offline || isSingleFile || !hasOrigin || isFramed || !navigator.serviceWorker) return null;
    await navigator.serviceWorker.register("sw.js");
    const registration = await navigator.serviceWorker.ready;
    registration.active?.postMessage({ running: release.id });
    // The browser would look for a new release too, but only after a pause that a short visit lacks.
    registration.update().catch(() => {});
    return registration.active;
  }

  // Its downloads wait until the game is up. Without it the page works all the same.
  const offlineCopy = start().then(keepOffline).catch(() => null);
})();
