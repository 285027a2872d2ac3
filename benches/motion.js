// Frame rates of Play's motion on a phone's screen, at full speed and on a slowed processor.
import { browser, site } from "./browser.js";
import { report } from "./common.js";

// A display's 60 frames a second are counted as 59 or so, as the first and last are cut.
const TARGETS = [{ slowdown: 1, rate: 58, words: "60" }, { slowdown: 4, rate: 50, words: "50" }];
// A shared machine is itself slowed for seconds at a time, so the best of several tries counts.
const TRIES = 3;

/** What moves, the link that has it, the elements to click in turn, and for how many milliseconds it moves. */
const MOTIONS = /** @type {const} */ ([
  ["The token's arc and the beams, 3 × 3", "level=1", [".target"], 600],
  ["The token's arc, 8 × 8", "level=3", ["[data-cell='1,2']"], 600],
  ["A swap that re-threads its loops, 4 × 4", "level=20", ["[data-cell='1,1']", "[data-cell='4,3']"], 600],
  ["A swap of neighbours, 5 × 5", "level=22", ["[data-cell='2,2']", "[data-cell='2,3']"], 600],
  ["The tour and its ring, 4 × 4", "level=2", [".round-tools > :nth-child(2)"], 3000],
  ["The tour and its ring, 8 × 8", "level=3", [".round-tools > :nth-child(2)"], 3000],
]);

/**
 * Runs in the page. Counts the frames from the one that shows the last click's effect.
 * @param {readonly [readonly string[], number]} motion
 */
async function frameRate([selectors, duration]) {
  let [began, frames, milliseconds] = [0, 0, 0];
  for (const selector of selectors) {
    document.querySelector(selector)?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    began = await new Promise(requestAnimationFrame);
  }
  if (document.getAnimations().length === 0) throw new Error(`Nothing moves after a click on ${selectors}`);
  for (; milliseconds < duration; frames++) milliseconds = (await new Promise(requestAnimationFrame)) - began;
  return (1000 * frames) / milliseconds;
}

export async function motion() {
  for (const [what, settings, selectors, duration] of MOTIONS) {
    for (const { slowdown, rate, words } of TARGETS) {
      let best = 0;
      for (let tries = 0; tries < TRIES && best < rate; tries++) {
        const page = await browser.newPage({ viewport: { width: 360, height: 640 }, deviceScaleFactor: 2, serviceWorkers: "block" });
        await page.goto(`${site.url}#/play?${settings}`);
        await page.getByTestId("hint").waitFor();
        // The browser is still compiling the module just after it loads.
        await page.waitForTimeout(1500);
        await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
        best = Math.max(best, await page.evaluate(frameRate, /** @type {const} */ ([selectors, duration])));
        await page.close();
      }
      report(slowdown === 1 ? what : `  with the processor slowed ${slowdown} times`, `${best.toFixed(0)} frames a second`, words, best >= rate);
    }
  }
}
