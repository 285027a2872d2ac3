// Usage: node measure.js PEER OCA, with the site in dist/. `run` builds all three.
// Every round times everything, and the best time counts, so that a busy moment on the
// machine favours neither side. Memory is read from /proc, so it needs Linux.
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { CHROMIUM, serve } from "../../tests/browser/harness.js";

/** @typedef {{seconds: number, megabytes: number}} Cost */

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const [peer, oca] = process.argv.slice(2);
const site = await serve();

/**
 * The peak resident size of a process so far; 0 once it has gone.
 * @param {number | undefined} pid
 */
function peakMegabytes(pid) {
  try {
    return Number(readFileSync(`/proc/${pid}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

/**
 * Runs a program, which must print `expected`.
 * @param {string} program
 * @param {string} line
 * @param {string} expected
 * @returns {Promise<Cost>}
 */
async function native(program, line, expected) {
  const start = performance.now();
  const child = spawn(program, line.split(" "), { stdio: ["ignore", "pipe", "ignore"] });
  let [output, megabytes] = ["", 0];
  child.stdout.on("data", (text) => (output += String(text)));
  const watch = setInterval(() => (megabytes = Math.max(megabytes, peakMegabytes(child.pid))), 100);
  await new Promise((closed) => child.on("close", closed));
  clearInterval(watch);
  if (!output.includes(expected)) throw new Error(`${line} printed ${output}, not ${expected}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

/**
 * In a fresh browser with two workers, times a click until `done` matches and is painted.
 * @param {string} settings
 * @param {string} done
 * @param {boolean} [cancel] Whether to time Cancel, a second into the run, instead of Run.
 * @returns {Promise<Cost>}
 */
async function inPage(settings, done, cancel = false) {
  const browser = await chromium.launch(CHROMIUM);
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.addInitScript(() => Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 }));
  await page.goto(`${site.url}#/search?${settings}`);
  if (cancel) await page.getByTestId("search-run").click();
  await page.waitForTimeout(1000);
  const milliseconds = await page.getByTestId(cancel ? "search-cancel" : "search-run").evaluate(
    /** @returns {Promise<number>} */
    (/** @type {HTMLElement} */ button, done) =>
      new Promise((finish, fail) => {
        const start = performance.now();
        const painted = () => setTimeout(() => finish(performance.now() - start));
        const look = () => document.querySelector(done) && requestAnimationFrame(painted);
        new MutationObserver(look).observe(document.body, { subtree: true, childList: true, attributes: true });
        setTimeout(() => fail(new Error(`the page never showed ${done}`)), 120_000);
        button.click();
      }),
    done,
  );
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const tabs = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peakMegabytes(id));
  await browser.close();
  return { seconds: milliseconds / 1000, megabytes: Math.max(...tabs) };
}

/** @param {string} options */
const binary = (options) => () => native(oca, `linear --d 16 ${options}`, "8893726");
/** @param {string} value */
const total = (value) => `[data-testid="search-total"][data-value="${value}"]`;
const backends = ["avx512", "avx2", "portable"].filter(
  (name) => spawnSync(oca, ["linear", "--d", "2", "--backend", name]).status === 0,
);

/** @type {Record<string, () => Promise<Cost>>} */
const work = {
  peer2: () => native(peer, "2 12", "30120"),
  one: binary("--threads 1"),
  two: binary("--threads 2"),
  peer3: () => native(peer, "3 8", "14168"),
  ternary: () => native(oca, "linear --q 3 --d 10 --unit-constants --threads 1", "652603"),
  page: () => inPage("kind=linear&q=2&d=16", total("8893726")),
  census: () => inPage("kind=census&d=6", total("533480")),
  cancel: () => inPage("kind=linear&q=2&d=20", ".badge.bad", true),
  seven: () => native(oca, "census --d 7 --count-only", "42956616648"),
  ...Object.fromEntries(backends.slice(1).map((name) => [name, binary(`--threads 1 --backend ${name}`)])),
};

/** @type {Record<string, number>} */
const time = {};
/** @type {Record<string, number>} */
const memory = {};
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`round ${round} of ${ROUNDS}`);
  for (const [name, run] of Object.entries(work)) {
    // The ratio of these two short runs has the least room for noise.
    for (let repeat = ["one", "two"].includes(name) ? 4 : 1; repeat > 0; repeat--) {
      const { seconds, megabytes } = await run();
      time[name] = Math.min(time[name] ?? Infinity, seconds);
      memory[name] = Math.max(memory[name] ?? 0, megabytes);
    }
  }
}
site.close();

/**
 * @param {string} what
 * @param {number} value
 * @param {string} unit
 * @param {number} [bar] An upper limit; a negative one is a lower limit.
 */
function row(what, value, unit, bar) {
  const holds = bar === undefined || (bar < 0 ? value >= -bar : value <= bar);
  const limit = bar === undefined ? "" : `${bar < 0 ? "≥" : "≤"} ${Math.abs(bar)} ${unit}${holds ? "" : ": MISSED"}`;
  console.log(`| ${what} | ${Number(value.toPrecision(3))} ${unit} | ${limit} |`);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, ${backends[0]}; best of ${ROUNDS} rounds\n`);
console.log("| Work | Measured | Bar |\n| --- | --- | --- |");
row("T: the peer, q = 2, d = 12", time.peer2, "s");
row("T₃: the peer, q = 3, d = 8", time.peer3, "s");
row("q = 2, d = 16, `oca`, one thread", time.one / time.peer2, "T", 1);
row("… pairs a second, against the peer", (256 * time.peer2) / time.one, "×", -256);
row("… memory", memory.one, "MB", 100);
for (const name of backends.slice(1)) row(`… with \`--backend ${name}\``, time[name] / time.peer2, "T");
row("… two threads against one", time.one / time.two, "×", -1.8);
row("q = 2, d = 16, the page, two workers", time.page / time.peer2, "T", 2);
row("… memory of the tab's process", memory.page, "MB", 300);
row("q = 3, d = 10, unit constants, one thread", time.ternary / time.peer3, "T₃", 1);
row("… pairs a second, against the peer", (81 * time.peer3) / time.ternary, "×", -81);
row("Census d = 6 with every longest cycle, the page", time.census / time.peer2, "T", 1);
row("Census d = 7, count only, `oca`", time.seven, "s", 300);
row("Cancel in the page, until painted", time.cancel * 1000, "ms", 100);
