// Times "Fill the board" from a change of link until the board is in the document, and oca on the
// same seeds. Usage: node puzzle.js OCA
import { chromium } from "@playwright/test";
import { CHROMIUM, serve } from "../tests/browser/harness.js";
import { median, report, timed } from "./common.js";

const oca = process.argv[2] ?? "oca";
const SEEDS = 15;
const site = await serve();
const browser = await chromium.launch(CHROMIUM);

/**
 * Runs in the page.
 * @param {string} fragment
 * @returns {Promise<{milliseconds: number, clues: string}>}
 */
function appear(fragment) {
  const shown = () => document.querySelector("[data-testid=puzzle]")?.getAttribute("data-value");
  const [before, began] = [shown(), performance.now()];
  location.hash = fragment;
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const clues = shown();
      if (!clues || clues === before) return;
      observer.disconnect();
      resolve({ milliseconds: performance.now() - began, clues });
    });
    observer.observe(document.body, { subtree: true, childList: true });
  });
}

for (const size of [3, 4, 5, 7]) {
  for (const grade of size === 3 ? ["easy"] : ["easy", "medium", "hard"]) {
    const native = timed([oca, "puzzle", "--size", String(size), "--grade", grade, "--seed", "0", "--count", String(SEEDS)]);
    // A new page, so that the first puzzle pays for starting its worker.
    const page = await browser.newPage();
    await page.goto(`${site.url}#/play?level=1`);
    await page.getByTestId("board").waitFor();
    const times = [];
    for (const [seed, link] of native.stdout.trim().split("\n").entries()) {
      const { milliseconds, clues } = await page.evaluate(appear, `#/play?mode=fill&size=${size}&grade=${grade}&seed=${seed}`);
      if (!link.includes(`clues=${clues}&`)) throw new Error(`the page and oca disagree on ${link}`);
      times.push(milliseconds);
      // The page writes the clues into its link, which must not land on top of the next one.
      await page.waitForFunction((text) => location.hash.includes(text), clues);
    }
    await page.close();
    const [worst, limit] = [Math.max(...times), size <= 5 ? 200 : 2000];
    const measured = `${median(times).toFixed(0)} ms (worst ${worst.toFixed(0)}); oca ${(native.milliseconds / SEEDS).toFixed(1)} ms`;
    report(`Puzzle to screen: ${size} × ${size}, ${grade}`, measured, `${limit} ms`, worst <= limit);
  }
}
await browser.close();
site.close();
