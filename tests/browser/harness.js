// Finding a browser and serving the built site, for the browser tests and the benchmarks.
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join, resolve } from "node:path";
import sirv from "sirv";

export const DIST = resolve(process.env.SITE ?? "dist");
export const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data: blob:";

/** @param {string[]} names */
function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export const FIREFOX = process.env.FIREFOX ?? onPath(["firefox-esr", "firefox"]);

export const CHROMIUM = {
  executablePath: process.env.CHROMIUM ?? onPath(["chromium", "chromium-browser", "google-chrome"]),
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
};

// Chromium without its windows opens a page in half the time. The benchmarks keep to the whole browser.
export const QUICK_CHROMIUM = {
  executablePath: process.env.CHROMIUM ?? onPath(["chromium-headless-shell"]) ?? CHROMIUM.executablePath,
  args: [...CHROMIUM.args, "--disable-gpu"],
};

/**
 * Serves the site on loopback, under sub-paths that each behave like one kind of host:
 * `/course/game/` sends a strict policy, `/open/` none, and `/mislabelled/` the wrong type for wasm.
 * Where a file has a copy ending in `.gz`, that is sent.
 * `pages` holds extra HTML, by path, and `requests` every path that was asked for.
 */
export async function serve(folder = DIST) {
  const files = sirv(folder, { dev: true, gzip: true });
  /** @type {string[]} */
  const requests = [];
  /** @type {Map<string, string>} */
  const pages = new Map();
  const server = createServer((request, response) => {
    requests.push(request.url ?? "");
    const [, host, path] = request.url?.match(/^\/(course\/game|open|mislabelled)(\/.*)/) ?? [];
    const page = pages.get(request.url ?? "");
    if (page !== undefined) return void response.setHeader("Content-Type", "text/html; charset=utf-8").end(page);
    if (!path) return void response.writeHead(request.url === "/favicon.ico" ? 204 : 404).end();
    if (host === "course/game") response.setHeader("Content-Security-Policy", POLICY);
    if (host === "mislabelled" && path.endsWith(".wasm")) response.setHeader("Content-Type", "text/plain");
    request.url = path;
    files(request, response);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  return { origin, url: `${origin}/course/game/`, pages, requests, close: () => server.close().closeAllConnections() };
}
