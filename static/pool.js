// Runs encoded jobs, each on a worker of its own. Where workers cannot start, jobs run in slices
// between the page's frames. It needs no shared memory, and so no special HTTP headers.
"use strict";

(() => {
  /** How long the page works before it yields, and how long a worker may take to start. */
  const PAGE_SLICE = 10;
  const START_LIMIT = 10000;
  /** The waits before each try at starting a worker, and before a later job tries afresh. */
  const TRY_DELAYS = [0, 200, 800];
  const REST = 5000;

  /** @type {Record<ModuleName, Worker[]>} */
  const idle = { app: [], engine: [] };
  /** Until this time, jobs do not wait for a worker to start. */
  let restUntil = 0;

  /**
   * @typedef {object} Run
   * @property {ModuleName} name
   * @property {Uint8Array} job
   * @property {(message: Uint8Array | string) => void} listener
   * @property {boolean} isOver
   * @property {Worker} [worker]
   */

  /**
   * Resolves to a worker that has its module, or to nothing if none can start.
   * @param {ModuleName} name
   * @returns {Promise<Worker | undefined>}
   */
  async function start(name) {
    const { url, greeting } = await squareGameHost.forWorker(name);
    return new Promise((resolve) => {
      try {
        const worker = new Worker(url);
        /** @param {boolean} isReady */
        const settle = (isReady) => {
          clearTimeout(timer);
          if (!isReady) worker.terminate();
          resolve(isReady ? worker : undefined);
        };
        const timer = setTimeout(() => settle(false), START_LIMIT);
        worker.onmessage = (event) => settle(event.data === null);
        worker.onerror = () => settle(false);
        worker.postMessage(greeting);
      } catch {
        resolve(undefined);
      }
    });
  }

  /**
   * As `start`, but a failure may be the network's, and so is tried again.
   * @param {ModuleName} name
   * @returns {Promise<Worker | undefined>}
   */
  async function startPatiently(name) {
    const began = performance.now();
    let worker;
    // Once workers have failed, a single try shows whether they are back.
    for (const delay of TRY_DELAYS.slice(0, restUntil ? 1 : undefined)) {
      if (worker || performance.now() - began >= START_LIMIT) break;
      if (delay) await new Promise((resume) => setTimeout(resume, delay));
      worker = await start(name);
    }
    restUntil = worker ? 0 : performance.now() + REST;
    document.getElementById("no-workers")?.toggleAttribute("hidden", Boolean(worker));
    return worker;
  }

  const isResting = () => performance.now() < restUntil;

  /** @param {Run} run */
  function cancel(run) {
    if (!run.isOver) run.worker?.terminate();
    run.isOver = true;
  }

  /**
   * @param {Run} run
   * @param {string} reason
   */
  function fail(run, reason) {
    if (run.isOver) return;
    cancel(run);
    run.listener(reason);
  }

  /**
   * @param {Run} run
   * @param {Worker} worker
   */
  function runInWorker(run, worker) {
    if (run.isOver) return void idle[run.name].push(worker);
    run.worker = worker;
    worker.onerror = () => fail(run, "it stopped");
    worker.onmessage = (/** @type {MessageEvent<{step: Uint8Array, done: boolean} | string>} */ { data }) => {
      if (run.isOver) return;
      if (typeof data === "string") return fail(run, data);
      run.isOver = data.done;
      if (data.done) idle[run.name].push(worker);
      run.listener(data.step);
    };
    worker.postMessage(run.job, [run.job.buffer]);
  }

  /** @param {Run} run */
  async function runOnPage(run) {
    const module = await squareGameHost.onPage(run.name);
    const breathe = () => new Promise((resume) => setTimeout(resume));
    await breathe();
    if (run.isOver) return;
    const work = module.begin(run.job);
    for (await breathe(); !run.isOver; await breathe()) {
      const step = work.advance(PAGE_SLICE);
      run.isOver = work.done;
      run.listener(step);
    }
    work.free();
  }

  /** @param {Run} run */
  async function dispatch(run) {
    const worker = idle[run.name].pop() ?? (isResting() ? undefined : await startPatiently(run.name));
    return worker ? runInWorker(run, worker) : runOnPage(run);
  }

  globalThis.squareGamePool = {
    size: () => (isResting() ? 1 : Math.min(navigator.hardwareConcurrency || 2, 32)),
    run(name, job, listener) {
      const run = { name, job, listener, isOver: false };
      dispatch(run).catch((error) => fail(run, String(error)));
      return () => cancel(run);
    },
  };
})();
