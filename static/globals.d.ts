// What boot.js and worker.js share with the WebAssembly module.

/** The glue that wasm-bindgen generates. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: ArrayBuffer | WebAssembly.Module }): unknown;
  begin_job(job: Uint8Array): void;
  advance_job(): Uint8Array<ArrayBuffer> | undefined;
};

/** Imported by src/web/browser.rs. */
// eslint-disable-next-line no-var -- only `var` declares a property of globalThis
declare var squareGameHost: {
  reportPanic(message: string): void;
  startWorker?(): Worker;
  copyText?(text: string): Promise<boolean>;
};

declare function importScripts(...urls: string[]): void;
