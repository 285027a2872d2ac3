// Usage: node measure.js NTL OCA [linear] [census], with the site in dist/. `run` builds all three.
// Every round times everything, and the best time counts, so that a busy moment on the
// machine favours neither side. Memory is read from /proc, so it needs Linux.
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { chromium } from "@playwright/test";
import { CHROMIUM, serve } from "../../tests/browser/harness.js";
import { report } from "../common.js";

/** @typedef {{seconds: number, megabytes: number}} Cost */

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const EARLIER = process.env.EARLIER;
/** The search for maximal pairs at d = 7 is timed on one of this many equal shards. */
const SHARDS = 64;
const [ntl, oca, ...chosen] = process.argv.slice(2);
const wanted = (/** @type {string} */ group) => chosen.length === 0 || chosen.includes(group);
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
  // A quick search runs on arrival, so what is timed is running it again.
  await (cancel ? page.getByTestId("search-run").click() : page.locator(done).waitFor());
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

/**
 * @param {string} options
 * @param {string} expected
 */
const oneThread = (options, expected) => () => native(oca, `linear ${options} --threads 1`, expected);
/** @param {string} value */
const total = (value) => `[data-testid="search-total"][data-value="${value}"]`;
const backends = ["avx512", "avx2", "portable"].filter(
  (name) => spawnSync(oca, ["linear", "--d", "2", "--backend", name]).status === 0,
);
/** NTL runs a smaller diameter than oca. Each count is `half_descending`, which both print. */
const fields = [
  { q: 2, ntlD: 12, ntlCount: "30120", d: 16, count: "4447563", target: 1000 },
  { q: 3, ntlD: 8, ntlCount: "14168", d: 10, count: "652603", target: 81 },
  { q: 5, ntlD: 6, ntlCount: "7369", d: 7, count: "123475", target: 100 },
  { q: 7, ntlD: 5, ntlCount: "1877", d: 6, count: "101483", target: 100 },
];

/** @type {Record<string, () => Promise<Cost>>} */
const work = {};
for (const { q, ntlD, ntlCount, d, count } of wanted("linear") ? fields : fields.slice(0, 1)) {
  work[`ntl ${q}`] = () => native(ntl, `${q} ${ntlD}`, ntlCount);
  for (const name of wanted("linear") ? backends : []) {
    work[`${name} ${q}`] = oneThread(`--q ${q} --d ${d} --unit-constants --backend ${name}`, count);
  }
}
if (wanted("linear")) {
  work.twoThreads = () => native(oca, "linear --d 16 --threads 2", "8893726");
  work.four = oneThread("--q 4 --d 7", "415500");
  work.page = () => inPage("kind=linear&q=2&d=16", total("8893726"));
  work.cancel = () => inPage("kind=linear&q=2&d=20", ".search-answer .partial", true);
  if (EARLIER) work.earlier = () => native(EARLIER, "linear --q 4 --d 7 --threads 1", "415500");
}
if (wanted("census")) {
  work.six = () => inPage("kind=census&d=6", total("533480"));
  work.five = () => inPage("kind=census&q=5&d=2", total("6220800"));
  work.families = () => inPage("kind=families&d=6", total("315124"));
  work.tables = () => inPage("kind=tables", total("43"));
  work.count = () => native(oca, "census --d 7 --count-only --threads 2", "42956616648");
  work.maximal = () => native(oca, `census --d 7 --maximal-only --threads 2 --shard 1/${SHARDS}`, "maximal_affine");
}

/** @type {Record<string, number>} */
const time = {};
/** @type {Record<string, number>} */
const memory = {};
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`round ${round} of ${ROUNDS}`);
  for (const [name, run] of Object.entries(work)) {
    // A short run is easily spoiled, so it is repeated until it has had a second and a half.
    const start = performance.now();
    do {
      const { seconds, megabytes } = await run();
      time[name] = Math.min(time[name] ?? Infinity, seconds);
      memory[name] = Math.max(memory[name] ?? 0, megabytes);
    } while (performance.now() - start < 1500);
  }
}
site.close();

/** @param {number} value */
const rounded = (value) => Number(value.toPrecision(3));

/**
 * @param {string} what
 * @param {number} seconds
 * @param {number} factor How many times faster it is than `other`.
 * @param {string} other
 * @param {number} [least]
 */
function reportSpeed(what, seconds, factor, other, least) {
  const measured = `${rounded(seconds)} s, ${rounded(factor)} times as fast as ${other}`;
  report(what, measured, least ? `at least ${least} times` : undefined, factor >= (least ?? 0));
}

/**
 * @param {string} what
 * @param {number} value
 * @param {string} unit
 * @param {number} most
 */
const reportCost = (what, value, unit, most) =>
  report(what, `${rounded(value)} ${unit}`, `at most ${rounded(most)} ${unit}`, value <= most);

console.log(`${cpus()[0].model}, ${cpus().length} cores, ${backends[0]}; best of ${ROUNDS} rounds\n`);
if (wanted("linear")) {
  console.log("The comparisons with NTL are in pairs a second, with constant terms 1.");
  for (const { q, ntlD, d, target } of fields) {
    // Each step in d multiplies the pairs by q².
    const ntlSeconds = time[`ntl ${q}`] * q ** (2 * (d - ntlD));
    report(`NTL, q = ${q}, d = ${ntlD}`, `${rounded(time[`ntl ${q}`])} s`);
    for (const name of backends) {
      const seconds = time[`${name} ${q}`];
      const least = name === backends[0] ? target : undefined;
      reportSpeed(`q = ${q}, d = ${d}, one thread, ${name}`, seconds, ntlSeconds / seconds, "NTL", least);
    }
    if (q === 2) {
      const fastest = `${backends[0]} 2`;
      reportSpeed("  two threads", time.twoThreads, time[fastest] / time.twoThreads, "one", 1.8);
      reportCost("  memory of one thread", memory[fastest], "MB", 100);
      reportSpeed("  the page, two workers", time.page, ntlSeconds / time.page, "NTL", 400);
      reportCost("  memory of the tab's process", memory.page, "MB", 300);
    }
  }
  if (EARLIER) reportSpeed("q = 4, d = 7, one thread", time.four, time.earlier / time.four, "the earlier build");
  else report("q = 4, d = 7, one thread", `${rounded(time.four)} s`);
  reportCost("Cancel in the page, until painted", time.cancel * 1000, "ms", 100);
}
if (wanted("census")) {
  const ntlSeconds = time["ntl 2"];
  report("NTL, q = 2, d = 12, which scales the targets", `${rounded(ntlSeconds)} s`);
  reportCost("Census of d = 6, the page, two workers", time.six, "s", ntlSeconds);
  reportCost("Census of q = 5, d = 2, the page, two workers", time.five, "s", ntlSeconds);
  reportCost("Families of d = 6, the page", time.families, "s", 5);
  report("The paper's tables, as Search opens on them, two workers", `${rounded(time.tables)} s`);
  reportCost("Count of the pairs at d = 7, two threads", time.count, "s", 135 * ntlSeconds);
  reportCost("Maximal pairs at d = 7, two threads, estimated", SHARDS * time.maximal, "s", 300 * ntlSeconds);
  reportCost("  memory", memory.maximal, "MB", 200);
}
