// Loads the WebAssembly modules, starts the page, and explains any failure in place of it.
// The site names its files in this script's data attributes; the single file carries them inline.
"use strict";

(() => {
  const files = document.currentScript?.dataset ?? {};
  const isSingleFile = !files.wasm;
  // Files without a hash in their name borrow the module's, so that a cache never mixes releases.
  const release = `?${files.wasm?.replace(/\W/g, "")}`;
  const addresses = {
    app: { glue: files.glue, wasm: files.wasm },
    engine: { glue: `./engine.js${release}`, wasm: `./engine_bg.wasm${release}` },
  };
  /** @type {Partial<Record<ModuleName, Promise<ArrayBuffer | WebAssembly.Module>>>} */
  const modules = {};
  /** @type {Partial<Record<ModuleName, string>>} */
  const workerUrls = {};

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
   * @param {ModuleName} name
   * @returns {Promise<ArrayBuffer>}
   */
  async function download(name) {
    if (isSingleFile) {
      const packed = Uint8Array.from(atob(inline(`${name}-wasm`)), (letter) => letter.charCodeAt(0));
      return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    }
    // Read whole, not streamed, so that a host's wrong MIME type does no harm.
    const response = await fetch(addresses[name].wasm ?? "");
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
    const loading = (modules[name] ??= download(name).then(prepare));
    loading.catch(() => delete modules[name]);
    return loading;
  }

  globalThis.squareGameHost = {
    reportPanic: (message) => fail("Something went wrong inside the page. Reload it: the link keeps your place.", message),

    async copyText(text) {
      await navigator.clipboard.writeText(text);
      return true;
    },

    async forWorker(name) {
      const module = await load(name);
      if (!isSingleFile) return { url: `worker.js${release}`, greeting: { name, module, glue: addresses[name].glue } };
      const source = [inline(`${name}-glue`), inline("worker")];
      const url = (workerUrls[name] ??= URL.createObjectURL(new Blob(source, { type: "text/javascript" })));
      return { url, greeting: { name, module } };
    },

    async onPage(name) {
      if (name === "app") return wasm_bindgen;
      /** @type {typeof inlineEngine} */
      const glue = isSingleFile ? inlineEngine : await import(addresses.engine.glue);
      await glue.default({ module_or_path: await load(name) });
      return glue;
    },
  };

  async function start() {
    if (typeof WebAssembly !== "object") {
      return fail("This browser has WebAssembly switched off, or lacks it. Try a current Firefox, Chrome, Edge or Safari.");
    }
    let bytes;
    try {
      bytes = await download("app");
      if (typeof wasm_bindgen !== "function" || typeof squareGamePool !== "object") throw new Error("a script is missing");
    } catch (error) {
      return fail("The page could not be downloaded. Check your connection and reload. In a sandboxed frame, use square-game.html.", error);
    }
    try {
      modules.app = prepare(bytes);
      await wasm_bindgen({ module_or_path: await modules.app });
    } catch (error) {
      fail("The page could not start. It needs a browser from 2023 or later, on a site that allows WebAssembly.", error);
    }
  }

  void start();
})();
