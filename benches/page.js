// Measures the release build in Chromium. Usage: node page.js [start] [explore] [animation] [motion] [atlas] [import] [memory]
// explore includes animation, and soak is another name for memory.
import { animation } from "./animation.js";
import { browser, describeTasks, longTasks, memory, onPage, site } from "./browser.js";
import { linearRule, median, pairList, report, seeded } from "./common.js";
import { motion } from "./motion.js";
import { start } from "./start.js";

/** @typedef {import("@playwright/test").Page} Page */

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

async function explore() {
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
  for (const [name, settings, target] of changes) {
    await onPage("#/explore", async (page) => {
      const times = [];
      let most = 0;
      for (let round = 0; round < 9; round++) {
        times.push(await change(page, settings()));
        await page.waitForTimeout(target / 2);
        most = Math.max(most, await memory());
      }
      const [typical, tasks] = [median(times), await longTasks(page)];
      report(`New pair to report: ${name}`, `${typical.toFixed(0)} ms (worst ${Math.max(...times).toFixed(0)}), ${most} MB, ${describeTasks(tasks)}`, `${target} ms, 200 MB, and no task over 50 ms`, typical < target && most <= 200 && tasks.length === 0);
    });
  }
}

async function atlas() {
  for (const [d, seconds] of /** @type {const} */ ([[9, 1], [11, 10]])) {
    await onPage(`#/search?kind=atlas&rules=linear&q=2&d=${d}`, async (page) => {
      // It runs on arrival, so what is timed is running it again.
      await page.getByTestId("search-total").waitFor({ timeout: 600_000 });
      const began = performance.now();
      await page.getByTestId("search-run").click();
      await page.getByTestId("search-total").waitFor({ timeout: 600_000 });
      await page.locator("[data-testid=search-cancel]:disabled").waitFor({ timeout: 600_000 });
      const [took, tasks] = [(performance.now() - began) / 1000, await longTasks(page)];
      const target = `${seconds} s, and no task over 50 ms`;
      report(`Atlas of linear rules, d = ${d}`, `${took.toFixed(2)} s, ${describeTasks(tasks)}`, target, took < seconds && tasks.length === 0);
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

async function memoryOverTime() {
  await onPage("#/explore?f=X^7+X^4+1&g=X^7+X^6+X^4+1&speed=60&autoplay=1", async (page) => {
    const settled = async () => (await page.requestGC(), memory());
    /**
     * @param {string} what
     * @param {() => Promise<unknown>} tenth
     */
    async function watch(what, tenth) {
      const samples = [];
      for (let i = 0; i < 10; i++) samples.push((await tenth(), await settled()));
      report(what, `${samples.join(" ")} MB`, "no growth", Number(samples[9]) <= Number(samples[2]) + 10);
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

const asked = process.argv.length > 2 ? process.argv.slice(2) : ["start", "explore", "atlas", "import"];
const wants = (/** @type {string[]} */ ...names) => names.some((name) => asked.includes(name));
if (wants("start")) await start();
if (wants("explore")) await explore();
if (wants("explore", "animation")) await animation();
if (wants("motion")) await motion();
if (wants("atlas")) await atlas();
if (wants("import")) await importing();
if (wants("memory", "soak")) await memoryOverTime();
await browser.close();
site.close();
