// The main flows, for the browsers that Playwright cannot drive. `browser` has goto(address),
// evaluate(function, …arguments), click(selector, offset?) and type(selector, text).
import { pathToFileURL } from "node:url";
import { expect } from "./fixtures.js";
import { DIST } from "./harness.js";
import { VIEWS } from "./views.js";

const LARGE = `f=${encodeURIComponent("x1 + x2*x3 + x10")}&g=${encodeURIComponent("x1 + x2*x3 + x5 + x10")}`;
const hook = (name, value) => `[data-testid="${name}"]${value ? `[data-value="${value}"]` : ""}`;

export async function walkMainPath(browser, { site, school }) {
  const until = (message, check, ...values) => expect.poll(() => browser.evaluate(check, ...values), { message, timeout: 60_000 }).toBe(true);
  const has = (selector) => until(selector, (wanted) => document.querySelector(wanted) !== null, selector);
  const shows = (text) => until(text, (wanted) => document.body.textContent.includes(wanted), text);
  const click = async (selector, offset) => (await has(selector), browser.click(selector, offset));
  const type = async (selector, text) => (await has(selector), browser.type(selector, text));
  async function open(address) {
    await browser.goto("about:blank");
    await browser.goto(address);
  }

  await open(`${site.url}#/play?level=2`);
  await has(`${hook("board")}[data-grid]`);
  const [x, y, pitch] = await browser.evaluate((board) => document.querySelector(board).dataset.grid.split(",").map(Number), hook("board"));
  await click(hook("board"), { x: x + 1.5 * pitch, y: y + 3.5 * pitch });
  await has(hook("score", "2"));
  await until("the font", () => [...document.fonts].some((font) => font.status === "loaded"));
  await until("the service worker", () => navigator.serviceWorker.controller !== null);

  // From here on the page comes from the service worker.
  site.requests.length = 0;
  await open(`${site.url}#/play?level=2&lang=de`);
  await has(`html[lang=de] ${hook("score", "2")}`);
  expect(site.requests.filter((path) => path.endsWith(".wasm"))).toEqual([]);

  await open(`${site.url}#/explore?f=&g=90&start=1,2`);
  await type(hook("rule-f"), "150");
  await shows("(1, 1) + (1, 15)");
  await click(hook("step"));
  await has(hook("position", "4,2"));
  await open(`${site.url}#/explore?${LARGE}`);
  await shows("262,144");

  await open(`${site.url}#/lists`);
  await type("textarea", "150 90");
  await click("main .primary");
  await has(hook("list-total", "1"));

  for (const { link, runs, shows: selector } of VIEWS) {
    await open(site.url + link);
    if (runs) await click(hook("search-run"));
    await has(selector);
  }
  await click(".site-tools > button:last-of-type");
  await has("dialog .qr path");

  for (const address of [site.url, pathToFileURL(`${DIST}/square-game.html`).href]) {
    await open(`${address}#/search?kind=linear&d=12`);
    await click(hook("search-run"));
    await has(hook("search-total", "60276"));
    await has("#no-workers[hidden]");
  }

  school.pages.set("/main-path", `<script src="${site.url}embed.js"></script><square-game f="42330" g="21930"></square-game>`);
  await open(`${school.origin}/main-path`);
  expect(await browser.evaluate(async () => (await document.querySelector("square-game").getReport()).longest)).toBe("14");
}
