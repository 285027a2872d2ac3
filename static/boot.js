// Loads the WebAssembly modules, starts the page, and explains any failure in place of it.
// The site names its files in this script's data attribute; the single file carries them inline.
"use strict";

(() => {
  const listed = document.currentScript?.dataset.files;
  const isSingleFile = !listed;
  /** @type {Record<string, string>} Each file's name, and the same with its content's hash. */
  const files = JSON.parse(listed ?? "{}");
  /** @type {Partial<Record<ModuleName, Promise<ArrayBuffer | WebAssembly.Module>>>} */
  const modules = {};
  let inlineWorker = "";
  /** A page on disk cannot fetch itself, so it keeps its text from before it started. */
  const ownText = isSingleFile ? `<!doctype html>\n${document.documentElement.outerHTML}` : "";

  /**
   * @param {string} advice
   * @param {unknown} [cause]
   */
  function fail(advice, cause) {
    const message = cause ? `${advice} (${cause instanceof Error ? cause.message : String(cause)})` : advice;
    const box = document.getElementById("boot");
    const text = document.getElementById("boot-message");
    if (!box || !text || box.dataset.testid) return;
    text.textContent = message;
    box.setAttribute("role", "alert");
    box.dataset.testid = "error";
    box.hidden = false;
    document.getElementById("app")?.setAttribute("hidden", "");
    if (window.parent !== window) {
      window.parent.postMessage({ squareGame: 1, type: "error", message, fatal: true }, "*");
    }
  }

  /** @param {string} id */
  const inline = (id) => document.getElementById(id)?.textContent ?? "";

  /**
   * @param {string} name
   * @returns {Promise<ArrayBuffer>}
   */
  async function download(name) {
    if (isSingleFile) {
      const packed = Uint8Array.from(atob(inline(name)), (letter) => letter.charCodeAt(0));
      return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    }
    // Read whole, not streamed, so that a host's wrong MIME type does no harm.
    const response = await fetch(files[name]);
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.arrayBuffer();
  }

  /**
   * The single file keeps bytes: a compiled module cannot always leave a page that has no origin.
   * @param {ArrayBuffer} bytes
   * @returns {Promise<ArrayBuffer | WebAssembly.Module>}
   */
  const prepare = async (bytes) => (isSingleFile ? bytes : WebAssembly.compile(bytes));

  /** @param {ModuleName} name */
  function load(name) {
    const loading = (modules[name] ??= download(`${name}.wasm`).then(prepare));
    loading.catch(() => delete modules[name]);
    return loading;
  }

  globalThis.squareGameHost = {
    reportPanic: (message) => fail("Something went wrong inside the page. Reload it: the link keeps your place.", message),

    async singleFile() {
      const text = isSingleFile ? ownText : await (await fetch("square-game.html", { cache: "no-cache" })).text();
      // Some hosts answer for a missing file with a page of their own.
      if (!text.includes('id="app.wasm"')) throw new Error("square-game.html is missing");
      return new TextEncoder().encode(text);
    },

    download,

    fetchEngine: () => void load("engine"),

    async forWorker(name) {
      const greeting = { name, module: await load(name), glue: files["app.js"] };
      if (!isSingleFile) return { url: files["worker.js"], greeting };
      inlineWorker ||= URL.createObjectURL(new Blob([inline("app.js"), inline("worker.js")], { type: "text/javascript" }));
      return { url: inlineWorker, greeting };
    },

    async onPage(name) {
      await squareGameGlue[name].default({ module_or_path: await load(name) });
      return squareGameGlue[name];
    },
  };

  async function start() {
    if (typeof WebAssembly !== "object") {
      return fail("This browser has WebAssembly switched off, or lacks it. Try a current Firefox, Chrome, Edge or Safari.");
    }
    let bytes;
    try {
      bytes = await download("app.wasm");
      if (typeof squareGameGlue !== "object" || typeof squareGamePool !== "object" || typeof squareGameSave !== "object") throw new Error("a script is missing");
    } catch (error) {
      return fail("The page could not be downloaded. Check your connection and reload. In a sandboxed frame, use square-game.html.", error);
    }
    try {
      modules.app = prepare(bytes);
      await squareGameGlue.app.default({ module_or_path: await modules.app });
    } catch (error) {
      fail("The page could not start. It needs a browser from 2023 or later, on a site that allows WebAssembly.", error);
    }
  }

  void start();
})();
