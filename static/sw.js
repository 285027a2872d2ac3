// The service worker: keeps the site in one cache, so that it opens with no network. It answers only
// for the page and the files that the page loads.
//
// Those files are named by their content, so releases can share the cache. A new worker stores its
// files and then its page, and from that moment even the old worker gives each visit the new
// release. Pages that are open keep their files, until no such page is left.

/* global RELEASE -- the build writes it above this text */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const FOLDER = worker.registration.scope;
const PAGE = "index.html";
/** Caches belong to the whole origin, which may hold other copies of the site. */
const CACHE = `square-game ${FOLDER}`;
const HASHED = /^([\w-]+)-([0-9a-f]{16})\.\w+$/;

/** @param {string} url */
const nameOf = (url) => (url.startsWith(FOLDER) ? url.slice(FOLDER.length).replace(/[?#].*/, "") || PAGE : "");
/** @param {string} name */
const stemOf = (name) => name.match(HASHED)?.[1];
/** @param {Cache} cache */
const namesIn = async (cache) => (await cache.keys()).map(({ url }) => nameOf(url));

/**
 * One change at a time, also between the workers of two releases.
 * @param {(cache: Cache) => Promise<unknown>} change
 */
const changeCache = (change) => navigator.locks.request(CACHE, async () => change(await caches.open(CACHE)));

/**
 * The hash refuses a file that is half uploaded, or a host's page about a missing one.
 * @param {Cache} cache
 * @param {string} name
 */
async function store(cache, name) {
  if (await cache.match(name)) return;
  // The second try goes past the browser's own cache, which may hold a faulty copy.
  for (const mode of /** @type {const} */ (["force-cache", "reload"])) {
    const response = await fetch(name, { cache: mode });
    const bytes = await response.arrayBuffer();
    const digest = new DataView(await crypto.subtle.digest("SHA-256", bytes));
    const hash = digest.getBigUint64(0).toString(16).padStart(16, "0");
    if (hash === name.match(HASHED)?.[2]) return cache.put(name, new Response(bytes, response));
  }
  throw new Error(`${name} is not whole`);
}

/** @param {Cache} cache */
async function install(cache) {
  const used = (await namesIn(cache)).map(stemOf);
  const names = [...RELEASE.required, ...RELEASE.catalogues.filter((name) => used.includes(stemOf(name)))];
  await Promise.all(names.map((name) => store(cache, name)));
  const response = await fetch(PAGE, { cache: "reload" });
  const text = await response.text();
  if (!text.includes(RELEASE.id)) throw new Error(`${PAGE} is of another release`);
  // A copy, because a response that was redirected may not answer a navigation.
  await cache.put(PAGE, new Response(text, response));
}

/**
 * Drops the files of other releases, if the one page that is open is the newest.
 * @param {Cache} cache
 * @param {string} running That page's release.
 */
async function tidy(cache, running) {
  const page = (await (await cache.match(PAGE))?.text()) ?? "";
  const clients = await worker.clients.matchAll({ includeUncontrolled: true });
  if (!page.includes(running) || clients.filter(({ url }) => nameOf(url) === PAGE).length !== 1) return;
  // The page lists all its files.
  const spare = (await namesIn(cache)).filter((name) => name !== PAGE && !page.includes(name));
  await Promise.all(spare.map((name) => cache.delete(name)));
}

/** Else a site that was taken down would hide whatever has replaced it. */
async function leaveIfWithdrawn() {
  const { status } = await fetch(location.href, { method: "HEAD", cache: "no-store" }).catch(() => Response.error());
  if (status === 404 || status === 410) await Promise.all([worker.registration.unregister(), caches.delete(CACHE)]);
}

worker.addEventListener("install", (event) => event.waitUntil(changeCache(install)));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = nameOf(request.url);
  if (request.method !== "GET" || !(name === PAGE || HASHED.test(name))) return;
  const stored = caches.match(name, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);
  event.respondWith(stored.then((response) => response ?? fetch(request)));
});

// A page of a later release may send these to this worker, so they keep their meaning.
worker.addEventListener("message", (event) => {
  /** @type {{running?: string, keep?: string}} */
  const { running, keep } = event.data ?? {};
  if (running) event.waitUntil(changeCache((cache) => tidy(cache, running)).then(leaveIfWithdrawn));
  if (keep) event.waitUntil(changeCache((cache) => store(cache, keep)));
});
