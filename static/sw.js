// The service worker: keeps one whole release, so that the page opens with no network.
// It answers only for the page and the files that the page loads, and touches only its own caches.
//
// A new release takes over as soon as all of it is stored, and serves the next visit. Pages that
// are open run on, from the older caches, which go once no such page is left.

/* global RELEASE -- the build writes it above this text */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

const FOLDER = worker.registration.scope;
const PAGE = "index.html";
/** Caches belong to the whole origin, which may hold other copies of the site. */
const CACHE_PREFIX = `square-game ${FOLDER} `;
const CACHE = CACHE_PREFIX + RELEASE.id;
const HASH = /-[0-9a-f]{16}(?=\.\w+$)/;

/** @param {string} url */
const nameOf = (url) => (url.startsWith(FOLDER) ? url.slice(FOLDER.length).replace(/[?#].*/, "") || PAGE : "");
const ownCaches = async () => (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));

/**
 * From whichever release has the file: a name with a hash always means the same content.
 * @param {string} name
 */
async function stored(name) {
  for (const cacheName of await ownCaches()) {
    const response = await caches.match(name, { cacheName });
    if (response) return response;
  }
}

/**
 * The digest refuses a file that is half uploaded, or a host's page about a missing one.
 * @param {string} name
 * @param {string} integrity
 */
async function store(name, integrity) {
  const cache = await caches.open(CACHE);
  if (await cache.match(name)) return;
  // The second try goes past the browser's cache, which may hold the faulty copy.
  const download = () => fetch(name, { integrity }).catch(() => fetch(name, { integrity, cache: "reload" }));
  await cache.put(name, (await stored(name)) ?? (await download()));
}

async function storePage() {
  const response = await fetch(PAGE, { cache: "reload" });
  const text = await response.text();
  if (!text.includes(RELEASE.id)) throw new Error(`${PAGE} is of another release`);
  // A copy, because a response that was redirected may not answer a navigation.
  await (await caches.open(CACHE)).put(PAGE, new Response(text, { headers: response.headers }));
}

/** This release's catalogues for the languages that the reader has used. */
async function usedCatalogues() {
  const requests = await Promise.all((await ownCaches()).map(async (name) => (await caches.open(name)).keys()));
  const used = requests.flat().map(({ url }) => nameOf(url).replace(HASH, ""));
  return Object.entries(RELEASE.catalogues).filter(([name]) => used.includes(name.replace(HASH, "")));
}

async function install() {
  const files = [...Object.entries(RELEASE.required), ...(await usedCatalogues())];
  await Promise.all([storePage(), ...files.map(([name, integrity]) => store(name, integrity))]);
  await worker.skipWaiting();
}

/** @param {string} name */
async function answer(name) {
  return name === PAGE ? caches.match(PAGE, { cacheName: CACHE }) : stored(name);
}

/**
 * A page has started. It is the time to drop what is no longer needed.
 * @param {string} running The page's release.
 */
async function tidy(running) {
  const { registration } = worker;
  const { status } = await fetch(location.href, { method: "HEAD", cache: "no-store" }).catch(() => Response.error());
  // Else a site that was taken down would hide whatever has replaced it.
  const isWithdrawn = status === 404 || status === 410;
  if (isWithdrawn) await registration.unregister();

  const clients = await worker.clients.matchAll({ includeUncontrolled: true });
  const isAlone = running === RELEASE.id && clients.filter(({ url }) => nameOf(url) === PAGE).length === 1;
  const isLatest = registration.active?.state === "activated" && !registration.installing && !registration.waiting;
  const spare = (await ownCaches()).filter((name) => isWithdrawn || (isAlone && isLatest && name !== CACHE));
  await Promise.all(spare.map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = nameOf(request.url);
  if (request.method !== "GET" || !(name === PAGE || (HASH.test(name) && !name.includes("/")))) return;
  event.respondWith(answer(name).catch(() => undefined).then((response) => response ?? fetch(request)));
});

worker.addEventListener("message", (event) => {
  /** @type {{running?: string, keep?: string}} */
  const { running, keep } = event.data ?? {};
  if (running) event.waitUntil(tidy(running));
  if (keep && keep in RELEASE.catalogues) event.waitUntil(store(keep, RELEASE.catalogues[keep]));
});
