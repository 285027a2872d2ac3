// What the scripts share with each other and with the WebAssembly modules.
/* eslint-disable no-var -- only `var` declares a property of globalThis */

type ModuleName = "app" | "engine";

/** A job in progress: see src/jobs/work.rs. */
interface Work {
  readonly done: boolean;
  advance(milliseconds: number): Uint8Array<ArrayBuffer>;
  free(): void;
}

/** What wasm-bindgen generates for either module. */
interface Glue {
  (options: { module_or_path: ArrayBuffer | WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: ArrayBuffer | WebAssembly.Module }): unknown;
  begin(job: Uint8Array): Work;
}

/** A worker's first message. `glue` is absent when the worker's own script holds it. */
interface Greeting {
  name: ModuleName;
  module: ArrayBuffer | WebAssembly.Module;
  glue?: string;
}

/** What the build tells the page: see site/main.rs. */
interface Release {
  id: string;
  /** Each file's name, and the same with its content's hash. */
  files: Record<string, string>;
  /** The messages of boot.ftl, by language and id. */
  words: Record<string, Record<string, string>>;
  offline: boolean;
}

declare const squareGameGlue: Record<ModuleName, () => Glue>;
declare function importScripts(...urls: string[]): void;

declare var squareGameHost: {
  reportPanic(message: string): void;
  /** The Fluent text of any language but English, which is in the module. */
  catalogue(language: string): Promise<string>;
  /** With a link, such as `#/play?levels=1,2`, the file opens there unless its address names a view. */
  singleFile(link?: string): Promise<Uint8Array>;
  /** Every file of the site with its path, all of one release. */
  siteFiles(): Promise<[string, Uint8Array][]>;
  forWorker(name: ModuleName): Promise<{ url: string; greeting: Greeting }>;
  onPage(name: ModuleName): Promise<Glue>;
};

declare var squareGameSave: {
  /** Resolves to whether the clipboard took the text. */
  copy(text: string): Promise<boolean>;
  download(name: string, blob: Blob): void;
};

declare var squareGamePool: {
  size(): number;
  /** Returns a function that cancels the job. */
  run(name: ModuleName, job: Uint8Array, listener: (message: Uint8Array | string) => void): () => void;
};
