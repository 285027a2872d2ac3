// The release build in Chromium, and the gauges that the page's benchmarks read.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { CHROMIUM, serve } from "../tests/browser/harness.js";

/** @typedef {import("@playwright/test").Page} Page */

export const site = await serve();
export const browser = await chromium.launch(CHROMIUM);

/**
 * Opens a link in a new tab for the length of one measurement.
 * @param {string} fragment
 * @param {(page: Page) => Promise<void>} measure
 */
export async function onPage(fragment, measure) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(site.url + fragment);
  await page.locator("main").waitFor();
  // The browser is still compiling the module just after it loads.
  await page.waitForTimeout(1500);
  await page.evaluate(() => {
    const tasks = /** @type {number[]} */ ([]);
    Object.assign(window, { tasks });
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  });
  await measure(page);
  await page.close();
}

/**
 * The tasks over 50 ms since the last call.
 * @param {Page} page
 * @returns {Promise<number[]>}
 */
export const longTasks = (page) => page.evaluate("tasks.splice(0)");

/** @param {number[]} tasks */
export const describeTasks = (tasks) => (tasks.length === 0 ? "no task over 50 ms" : `tasks of ${tasks.join(", ")} ms`);

/**
 * The private memory of the largest renderer, which holds the page and its workers, in MB.
 */
export async function memory() {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const read = (/** @type {number} */ id) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(/RssAnon:\s*(\d+)/)?.[1]);
  return Math.round(Math.max(...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => read(id))) / 1024);
}
