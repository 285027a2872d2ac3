/** What the build tells the service worker: see site/scripts.rs. Each file's name gives its digest. */
declare const RELEASE: { id: string; required: Record<string, string>; catalogues: Record<string, string> };
