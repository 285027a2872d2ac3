// Runs jobs for the page. The first message brings the module, and each later one a job.
// It answers `null` on taking up a job, then sends encoded steps, or a string if it fails.
"use strict";

(() => {
  // Returning to the event loop between slices lets the page end this worker at once.
  const breather = new MessageChannel();

  globalThis.squareGameHost = { reportPanic: (message) => postMessage(message) };

  /** @param {() => void} work */
  function guarded(work) {
    try {
      work();
    } catch (error) {
      postMessage(String(error));
    }
  }

  function advance() {
    const step = wasm_bindgen.advance_job();
    if (step) {
      postMessage(step, { transfer: [step.buffer] });
      breather.port2.postMessage(null);
    }
  }

  /** @param {Uint8Array | {module: ArrayBuffer | WebAssembly.Module, glue?: string}} message */
  function receive(message) {
    if (message instanceof Uint8Array) {
      postMessage(null);
      wasm_bindgen.begin_job(message);
      advance();
    } else {
      if (message.glue) importScripts(message.glue);
      wasm_bindgen.initSync({ module: message.module });
    }
  }

  breather.port1.onmessage = () => guarded(advance);
  onmessage = (event) => guarded(() => receive(event.data));
  onmessageerror = () => postMessage("the module did not arrive");
})();
