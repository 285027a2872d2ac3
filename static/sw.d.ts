/** What the build tells the service worker: see site/scripts.rs. */
declare const RELEASE: { id: string; required: string[]; catalogues: string[] };
