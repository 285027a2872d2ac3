// The main flows in a stock Firefox, which Playwright cannot drive. Puppeteer does, over WebDriver BiDi.
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { expect, test } from "./fixtures.js";
import { DIST, FIREFOX } from "./harness.js";
import { VIEWS } from "./views.js";

const LARGE = `f=${encodeURIComponent("x1 + x2*x3 + x10")}&g=${encodeURIComponent("x1 + x2*x3 + x5 + x10")}`;
const hook = (name, value) => `[data-testid="${name}"]${value ? `[data-value="${value}"]` : ""}`;

test("Firefox plays, explores, searches, imports and embeds", async ({ site, school }) => {
  test.slow();
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX, timeout: 120_000, defaultViewport: { width: 1400, height: 900 } });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const shows = (text) => page.waitForFunction((wanted) => document.body.textContent.includes(wanted), {}, text);
    const visit = (fragment) => page.evaluate((hash) => void (location.hash = hash), fragment);

    await page.goto(`${site.url}#/play?level=2`);
    const board = await page.waitForSelector(`${hook("board")}:has(canvas[width])`);
    const [x, y, pitch] = await board.evaluate((element) => element.dataset.grid.split(",").map(Number));
    await board.click({ offset: { x: x + 1.5 * pitch, y: y + 3.5 * pitch } });
    await page.waitForSelector(hook("score", "2"));

    await visit("#/explore?f=&g=90&start=1,2");
    await (await page.waitForSelector(hook("rule-f"))).type("150");
    await shows("(1, 1) + (1, 15)");
    await page.click(hook("step"));
    await page.waitForSelector(hook("position", "4,2"));
    await visit(`#/explore?${LARGE}`);
    await shows("of 262,144 cells");

    await visit("#/lists");
    await (await page.waitForSelector("textarea")).type("150 90");
    await page.click(".drop .primary");
    await page.waitForSelector(hook("list-total", "1"));
    await visit("#/learn");
    await shows("Why cryptographers care");

    for (const { link, runs, shows: selector } of VIEWS) {
      await page.goto("about:blank");
      await page.goto(site.url + link);
      if (runs) await (await page.waitForSelector(hook("search-run"))).click();
      await page.waitForSelector(selector);
    }
    await page.click(".site-tools > button:last-of-type");
    await page.waitForSelector("dialog .qr path");

    for (const address of [site.url, pathToFileURL(`${DIST}/square-game.html`).href]) {
      await page.goto("about:blank");
      await page.goto(`${address}#/search?kind=linear&d=12`);
      await (await page.waitForSelector(hook("search-run"))).click();
      await page.waitForSelector(hook("search-total", "60276"));
    }

    school.pages.set("/firefox", `<script src="${site.url}embed.js"></script><square-game f="42330" g="21930"></square-game>`);
    await page.goto(`${school.origin}/firefox`);
    expect(await page.evaluate(async () => (await document.querySelector("square-game").getReport()).longest)).toBe("14");
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
});
