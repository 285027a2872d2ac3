// Measures the release build in Chromium. Usage: node page.js [explore] [import] [soak]
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { CHROMIUM, serve } from "../tests/browser/harness.js";
import { linearRule, median, pairList, report, seeded } from "./common.js";

/** @typedef {import("@playwright/test").Page} Page */

const site = await serve();
const browser = await chromium.launch(CHROMIUM);
const below = seeded(1);

/**
 * An orthogonal nonlinear pair, as link settings.
 * @param {number} d
 */
function nonlinear(d) {
  const cell = () => 2 + below(d - 2);
  const f = `x1 + x2*x3*x${cell()} + x${cell()} + x${cell()}*x${d - 1} + x${d}`;
  return `f=${encodeURIComponent(f)}&g=${encodeURIComponent(`${f} + x${cell()}`)}`;
}

/**
 * @param {number} q
 * @param {number} d
 */
const linear = (q, d) => `q=${q}&f=ascending:${linearRule(below, q, d)}&g=ascending:${linearRule(below, q, d)}`;

/**
 * @param {string} fragment
 * @param {(page: Page) => Promise<void>} measure
 */
async function onPage(fragment, measure) {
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
const longTasks = (page) => page.evaluate("tasks.splice(0)");

/**
 * Milliseconds from a change of link until its report is in the document.
 * @param {Page} page
 * @param {string} settings
 * @returns {Promise<number>}
 */
function change(page, settings) {
  return page.evaluate(async (fragment) => {
    const began = performance.now();
    await new Promise((changed) => {
      addEventListener("hashchange", changed, { once: true });
      location.hash = fragment;
    });
    const rule = new URLSearchParams(fragment.split("?")[1]).get("g");
    const isShown = () => /** @type {HTMLInputElement} */ (document.querySelector("#rule-g")).value === rule;
    while (!isShown() || document.querySelector(".stale")) await new Promise((resume) => setTimeout(resume));
    if (document.querySelector("[data-testid=error]")) throw new Error(`${fragment} was refused`);
    return performance.now() - began;
  }, `#/explore?${settings}&round=${below(1e9)}`);
}

/**
 * The private memory of the largest renderer, which holds the page and its workers, in MB.
 */
async function memory() {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const read = (/** @type {number} */ id) => Number(readFileSync(`/proc/${id}/status`, "utf8").match(/RssAnon:\s*(\d+)/)?.[1]);
  return Math.round(Math.max(...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => read(id))) / 1024);
}

/** @param {Page} page */
async function animation(page) {
  await page.locator(".stale").waitFor({ state: "detached" });
  await page.getByText("At the start").waitFor();
  await longTasks(page);
  await page.getByTestId("play").click();
  const rate = await page.evaluate(async () => {
    const began = await new Promise(requestAnimationFrame);
    let frames = 1;
    while ((await new Promise(requestAnimationFrame)) < began + 4000) frames++;
    return frames / 4;
  });
  await page.getByTestId("play").click();
  return { rate, tasks: await longTasks(page) };
}

async function explore() {
  await onPage(`#/explore?${nonlinear(13)}`, async (page) => {
    await page.getByTestId("cycle-sum").waitFor();
    const urls = await page.evaluate(() => [location.href, "worker.js", ...performance.getEntriesByType("resource").map(({ name }) => name)]);
    const sizes = await Promise.all(urls.map(async (url) => gzipSync(await (await fetch(new URL(url, site.url))).arrayBuffer()).length));
    const total = sizes.reduce((sum, size) => sum + size) / 1000;
    report("Fetched for Explore, gzipped", `${total.toFixed(0)} kB`, "500 kB", total <= 500);
  });
  /** @type {[string, () => string, number][]} */
  const changes = [
    ["nonlinear, d = 4", () => nonlinear(4), 50],
    ["nonlinear, d = 6", () => nonlinear(6), 50],
    ["nonlinear, d = 8", () => nonlinear(8), 50],
    ["linear, d = 8", () => linear(2, 8), 50],
    ["nonlinear, d = 13", () => nonlinear(13), 1000],
    ["linear, d = 33", () => linear(2, 33), 100],
    ["linear, d = 65", () => linear(2, 65), 1000],
    ["linear, GF(3), d = 41", () => linear(3, 41), 1000],
  ];
  for (const [name, settings, bar] of changes) {
    await onPage("#/explore", async (page) => {
      const times = [];
      let most = 0;
      for (let round = 0; round < 9; round++) {
        times.push(await change(page, settings()));
        await page.waitForTimeout(bar / 2);
        most = Math.max(most, await memory());
      }
      const [typical, tasks] = [median(times), await longTasks(page)];
      report(`New pair to report: ${name}`, `${typical.toFixed(0)} ms (worst ${Math.max(...times).toFixed(0)}), ${most} MB, long tasks [${tasks}]`, `${bar} ms, 200 MB`, typical < bar && most <= 200);
    });
  }
  for (const [side, pair] of [[4, "f=150&g=90"], [128, "f=X^7+X^4+1&g=X^7+X^6+X^4+1"], [4096, "f=X^12+X^7+1&g=X^12+X^6+X^3+1"]]) {
    await onPage(`#/explore?${pair}&speed=max`, async (page) => {
      const { rate, tasks } = await animation(page);
      report(`Animation at top speed, N = ${side}`, `${rate.toFixed(1)} frames a second, long tasks [${tasks}]`, "60, none", rate >= 58 && tasks.length === 0);
      const session = await page.context().newCDPSession(page);
      await session.send("Performance.enable");
      const scripting = async () => (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration")?.value ?? NaN;
      await page.waitForTimeout(1000);
      const before = await scripting();
      await page.waitForTimeout(1000);
      const spent = ((await scripting()) - before) * 1000;
      report("  then paused for a second", `${spent.toFixed(1)} ms of script`, "none", spent === 0);
    });
  }
}

async function importing() {
  for (const count of [50_000, 500_000]) {
    await onPage("#/lists", async (page) => {
      const [buffer, before] = [Buffer.from(pairList(count)), await memory()];
      await page.getByLabel("Choose a file").setInputFiles({ name: "pairs.txt", mimeType: "text/plain", buffer });
      const began = performance.now();
      await page.getByTestId("list-total").waitFor({ timeout: 600_000 });
      report(`Import of ${count} pairs`, `${((performance.now() - began) / 1000).toFixed(1)} s, ${(await memory()) - before} MB more`);
    });
  }
}

async function soak() {
  await onPage("#/explore?f=X^7+X^4+1&g=X^7+X^6+X^4+1&speed=60&autoplay=1", async (page) => {
    const settled = async () => (await page.requestGC(), memory());
    /**
     * @param {string} what
     * @param {() => Promise<unknown>} tenth
     */
    async function watch(what, tenth) {
      const samples = [];
      for (let i = 0; i < 10; i++) samples.push((await tenth(), await settled()));
      report(what, `${samples.join(" ")} MB`, "flat", Number(samples[9]) <= Number(samples[2]) + 10);
    }
    await watch("Ten minutes of animation, each minute", () => page.waitForTimeout(60_000));
    await watch("1,000 pair changes, each hundred", async () => {
      for (let i = 0; i < 100; i++) {
        await change(page, i % 2 ? nonlinear(4 + (i % 7)) : linear(2, 3 + (i % 40)));
        // Chromium ignores more than 200 changes of address in ten seconds.
        await page.waitForTimeout(55);
      }
    });
  });
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : ["explore", "import"];
for (const [name, measure] of Object.entries({ explore, import: importing, soak })) {
  if (asked.includes(name)) await measure();
}
await browser.close();
site.close();
