// Starts the WebAssembly module, gives it workers, and explains any failure in place of the page.
// The site names its files in this script's data attributes; the single file carries them inline.
"use strict";

(() => {
  const files = document.currentScript?.dataset ?? {};
  /** @type {ArrayBuffer | WebAssembly.Module | undefined} */
  let forWorkers;
  /** @type {string | undefined} */
  let workerUrl;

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

  /** @returns {Promise<ArrayBuffer>} */
  async function moduleBytes() {
    if (files.wasm) {
      // Read whole, not streamed, so that a host's wrong MIME type does no harm.
      const response = await fetch(files.wasm);
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return response.arrayBuffer();
    }
    const packed = Uint8Array.from(atob(inline("wasm")), (letter) => letter.charCodeAt(0));
    return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }

  /** @returns {Worker} */
  function startWorker() {
    workerUrl ??= files.wasm
      ? "worker.js"
      : URL.createObjectURL(new Blob([inline("glue"), inline("worker")], { type: "text/javascript" }));
    const worker = new Worker(workerUrl);
    worker.postMessage({ module: forWorkers, glue: files.glue });
    return worker;
  }

  globalThis.squareGameHost = {
    startWorker,
    reportPanic: (message) => fail("Something went wrong inside the page. Reload it: the link keeps your place.", message),
    copyText: async (text) => {
      await navigator.clipboard.writeText(text);
      return true;
    },
  };

  async function start() {
    if (typeof WebAssembly !== "object") {
      return fail("This browser has WebAssembly switched off, or lacks it. Try a current Firefox, Chrome, Edge or Safari.");
    }
    let bytes;
    try {
      bytes = await moduleBytes();
      if (typeof wasm_bindgen !== "function") throw new Error("a script is missing");
    } catch (error) {
      return fail("The page could not be downloaded. Check your connection and reload. In a sandboxed frame, use square-game.html.", error);
    }
    try {
      const module = await WebAssembly.compile(bytes);
      // A compiled module cannot always cross to a worker when the page has no origin.
      forWorkers = files.wasm ? module : bytes;
      await wasm_bindgen({ module_or_path: module });
    } catch (error) {
      fail("The page could not start. It needs a browser from 2023 or later, on a site that allows WebAssembly.", error);
    }
  }

  void start();
})();
