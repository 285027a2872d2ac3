// A first visit from a phone on a slow line: what is fetched, when the game first shows, and when it can be played.
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST, serve } from "../tests/browser/harness.js";
import { browser } from "./browser.js";
import { median, report } from "./common.js";

/** 1.6 Mbit/s down, and 150 ms for each request. */
const SLOW_4G = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const SLOWDOWN = 4;
const VISITS = 5;
const TARGETS = { kilobytes: 650, painted: 1500, playable: 5000 };

/** Runs in the page. Resolves once a board has been drawn and the page is free to take a tap. */
async function watch() {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector("[data-testid=board][data-grid]")) await frame();
  await frame();
  await new Promise((resume) => setTimeout(resume));
  const fetched = /** @type {PerformanceResourceTiming[]} */ (["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type)));
  return {
    kilobytes: fetched.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0) / 1000,
    painted: performance.getEntriesByName("first-contentful-paint")[0].startTime,
    playable: performance.now(),
  };
}

/**
 * @param {string} address
 * @param {string} locale
 * @returns {ReturnType<typeof watch>}
 */
async function firstVisit(address, locale) {
  const page = await browser.newPage({ locale, viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", SLOW_4G);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.goto(address, { waitUntil: "commit" });
  const figures = await page.evaluate(watch);
  await page.close();
  return figures;
}

export async function start() {
  const folder = mkdtempSync(join(tmpdir(), "square-game-"));
  cpSync(DIST, folder, { recursive: true });
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (statSync(path).isFile()) writeFileSync(`${path}.gz`, gzipSync(readFileSync(path)));
  }
  const host = await serve(folder);
  for (const locale of ["en", "de"]) {
    /** @type {Awaited<ReturnType<typeof watch>>[]} */
    const visits = [];
    while (visits.length < VISITS) visits.push(await firstVisit(host.url, locale));
    for (const [figure, what, unit] of /** @type {const} */ ([
      ["kilobytes", "fetched, gzipped", "kB"],
      ["painted", "first paint", "ms"],
      ["playable", "board playable", "ms"],
    ])) {
      const typical = median(visits.map((visit) => visit[figure]));
      report(`First visit on slow 4G (${locale}): ${what}`, `${typical.toFixed(0)} ${unit}`, `${TARGETS[figure]} ${unit}`, typical <= TARGETS[figure]);
    }
  }
  host.close();
  rmSync(folder, { recursive: true });
}
