// A stock Firefox, which Puppeteer drives over WebDriver BiDi.
import puppeteer from "puppeteer-core";
import { expect, test } from "./fixtures.js";
import { FIREFOX } from "./harness.js";
import { walkMainPath } from "./main-path.js";

test("Firefox plays, explores, searches, imports and embeds", async ({ site, school }) => {
  test.slow();
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX, timeout: 120_000, defaultViewport: { width: 1400, height: 900 } });
  try {
    const page = await firefox.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await walkMainPath({
      goto: (address) => page.goto(address),
      evaluate: (...call) => page.evaluate(...call),
      click: (selector, offset) => page.click(selector, { offset }),
      type: (selector, text) => page.type(selector, text),
    }, { site, school });
    // Firefox reports this of a request that is still under way when its page is left.
    expect(errors.filter((error) => !error.startsWith("Failed to load ‘’. A ServiceWorker"))).toEqual([]);
  } finally {
    await firefox.close();
  }
});
