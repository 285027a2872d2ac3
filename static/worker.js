// Runs jobs for pool.js. The first message brings a module, and is answered with `null`. Each
// later one is a job, answered with its encoded steps. A string, at any time, reports a failure.
"use strict";

(() => {
  /** How long the worker goes without reporting its progress, in milliseconds. */
  const SLICE = 30;
  // Returning to the event loop between slices lets the page end this worker at once.
  const breather = new MessageChannel();
  /** @type {Glue} */
  let glue;
  /** @type {Work} */
  let work;

  Object.assign(globalThis, { squareGameHost: { reportPanic: (/** @type {string} */ message) => postMessage(message) } });

  function advance() {
    const step = work.advance(SLICE);
    postMessage({ step, done: work.done }, { transfer: [step.buffer] });
    if (work.done) work.free();
    else breather.port2.postMessage(null);
  }

  /** @param {Uint8Array | Greeting} message */
  async function receive(message) {
    if (message instanceof Uint8Array) {
      work = glue.begin(message);
      return advance();
    }
    if (message.glue) importScripts(message.glue);
    glue = squareGameGlue[message.name]();
    glue.initSync({ module: message.module });
    postMessage(null);
  }

  /** @param {() => unknown} action */
  async function guarded(action) {
    try {
      await action();
    } catch (error) {
      postMessage(String(error));
    }
  }

  breather.port1.onmessage = () => guarded(advance);
  onmessage = (event) => guarded(() => receive(event.data));
  onmessageerror = () => postMessage("the module did not arrive");
})();
