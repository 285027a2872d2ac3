// How soon Explore answers a key, and its frame rates at full speed and on a slowed processor.
import { describeTasks, longTasks, onPage } from "./browser.js";
import { median, report } from "./common.js";

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {{frames: number, milliseconds: number}} Count */

// A display's 60 frames a second are counted as 59 or so, as the first and last are cut.
const FULL_RATE = 58;
const SLOWED_RATE = 50;
const SLOWDOWN = 4;
// A shared machine is itself slowed for seconds at a time, so the best of several tries counts.
const SLOWED_TRIES = 3;
const PLAY_MILLISECONDS = 3000;
// A little less than the move takes, so that no frame at rest is counted.
const MOVE_MILLISECONDS = 850;
const TYPING_MILLISECONDS = 100;
const TYPED_KEYS = 9;

/** Orthogonal pairs, by the size of their board. */
const PAIRS = {
  "4 × 4": "f=150&g=90",
  "8 × 8": "f=26010&g=22185",
  "16 × 16": "f=1520805210&g=2576967270",
  "64 × 64": "f=X^6+X+1&g=X^6+1",
  "128 × 128": "f=X^7+X^4+1&g=X^7+X^6+X^4+1",
  "256 × 256": "f=X^8+X+1&g=X^8+1",
  "4096 × 4096": "f=X^12+X^7+1&g=X^12+X^6+X^3+1",
  "2^64 × 2^64": "f=X^64+X+1&g=X^64+1",
};

/**
 * Presses a button, and counts the frames from the one that shows its effect.
 * @param {Page} page
 * @param {string} name
 * @param {number} duration
 * @returns {Promise<Count>}
 */
const framesAfter = (page, name, duration) =>
  page.getByRole("button", { name, exact: true }).evaluate(async (/** @type {HTMLElement} */ button, duration) => {
    button.click();
    const began = await new Promise(requestAnimationFrame);
    let [frames, milliseconds] = [0, 0];
    for (; milliseconds < duration; frames++) milliseconds = (await new Promise(requestAnimationFrame)) - began;
    return { frames, milliseconds };
  }, duration);

/** @param {Page} page */
async function play(page) {
  const count = await framesAfter(page, "Play", PLAY_MILLISECONDS);
  await page.getByTestId("play").click();
  return count;
}

/** @param {Page} page */
async function moveThereAndBack(page) {
  const there = await framesAfter(page, "Rings", MOVE_MILLISECONDS);
  await page.waitForTimeout(400);
  const back = await framesAfter(page, "Both", MOVE_MILLISECONDS);
  await page.waitForTimeout(400);
  return { frames: there.frames + back.frames, milliseconds: there.milliseconds + back.milliseconds };
}

/**
 * @param {string} what
 * @param {string} settings
 * @param {(page: Page) => Promise<Count>} animate
 */
function measure(what, settings, animate) {
  return onPage(`#/explore?${settings}`, async (page) => {
    const session = await page.context().newCDPSession(page);
    // The thread's own clock, which stands still while other programs have the processor.
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const spent = async (/** @type {string} */ on) =>
      1000 * ((await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === on)?.value ?? NaN);
    const rateOf = (/** @type {Count} */ count) => (1000 * count.frames) / count.milliseconds;
    await page.getByText("At the start").waitFor();
    await page.locator(".busy").first().waitFor({ state: "detached" });
    await longTasks(page);

    const before = await spent("TaskDuration");
    const count = await animate(page);
    const [work, tasks] = [((await spent("TaskDuration")) - before) / count.frames, await longTasks(page)];
    const measured = `${rateOf(count).toFixed(0)} frames a second, ${work.toFixed(1)} ms each, ${describeTasks(tasks)}`;
    report(what, measured, "60, and no task over 50 ms", rateOf(count) >= FULL_RATE && tasks.length === 0);

    await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
    let slowed = 0;
    for (let tries = 0; tries < SLOWED_TRIES; tries++) slowed = Math.max(slowed, rateOf(await animate(page)));
    await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    report(`  with the processor slowed ${SLOWDOWN} times`, `${slowed.toFixed(0)} frames a second`, `${SLOWED_RATE}`, slowed >= SLOWED_RATE);

    await page.waitForTimeout(1000);
    const atRest = await spent("ScriptDuration");
    await page.waitForTimeout(500);
    const script = (await spent("ScriptDuration")) - atRest;
    report("  then at rest", `${script.toFixed(1)} ms of script`, "none", script === 0);
  });
}

/**
 * Types the last digit of g again and again, which turns a refusal into a pair. The time runs from
 * the key to the frame after the one that has the pair's pictures.
 * @param {string} what
 * @param {string} f
 * @param {string} g
 */
function typing(what, f, g) {
  return onPage(`#/explore?f=${encodeURIComponent(f)}&g=${encodeURIComponent(g)}`, async (page) => {
    const field = page.getByTestId("rule-g");
    /** @type {number[]} */
    const times = [];
    await field.press("End");
    for (let round = 0; round < TYPED_KEYS; round++) {
      await field.press("Backspace");
      await page.waitForTimeout(200);
      const timer = await field.evaluateHandle((box) => ({
        milliseconds: new Promise((done) => box.addEventListener("keydown", async ({ timeStamp }) => {
          do await new Promise(requestAnimationFrame);
          while (document.querySelector(".stale") || !document.querySelector("[data-testid=cycle-sum]"));
          requestAnimationFrame(() => done(performance.now() - timeStamp));
        }, { once: true })),
      }));
      await page.keyboard.press(g.slice(-1));
      times.push(Number(await timer.evaluate((it) => it.milliseconds)));
    }
    const typical = median(times);
    report(`Key to picture, ${what}`, `${typical.toFixed(0)} ms (worst ${Math.max(...times).toFixed(0)})`, `${TYPING_MILLISECONDS} ms`, typical <= TYPING_MILLISECONDS);
  });
}

export async function animation() {
  for (const d of [4, 6, 8]) await typing(`nonlinear, d = ${d}`, `x1 + x2*x3 + x${d}`, `x1 + x2*x3 + x${d} + x2`);
  await typing("linear, d = 8", "X^7 + X + 1", "1 + X^3 + X^7");
  for (const size of /** @type {const} */ (["4 × 4", "16 × 16", "64 × 64", "128 × 128", "256 × 256", "4096 × 4096"])) {
    await measure(`Path on the board, ${size}`, `${PAIRS[size]}&speed=max`, play);
  }
  await measure("Path and space-time diagram, 8 × 8 at 3 jumps a second", `${PAIRS["8 × 8"]}&speed=3`, play);
  await measure("Path on the space-time diagram, 2^64 × 2^64", `${PAIRS["2^64 × 2^64"]}&speed=60`, play);
  await measure("Path on a whole loop, 8 × 8", `${PAIRS["8 × 8"]}&show=cycles&speed=max`, play);
  for (const size of /** @type {const} */ (["8 × 8", "64 × 64", "2^64 × 2^64"])) {
    await measure(`Path on the rings, ${size}`, `${PAIRS[size]}&show=rings&speed=max`, play);
  }
  for (const size of /** @type {const} */ (["8 × 8", "16 × 16", "64 × 64", "256 × 256"])) {
    await measure(`Move to the rings and back, ${size}`, PAIRS[size], moveThereAndBack);
  }
}
