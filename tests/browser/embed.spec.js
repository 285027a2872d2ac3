// The three ways in: an iframe, the element, and the single file.
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { button, clickCell, expect, expectPosition, test } from "./fixtures.js";
import { DIST } from "./harness.js";
import { VIEWS } from "./views.js";

const LARGE = `f=${encodeURIComponent("x1 + x2*x3 + x10")}&g=${encodeURIComponent("x1 + x2*x3 + x5 + x10")}`;
const frameOf = (page, nth = 0) => page.locator("square-game").nth(nth).locator("iframe").contentFrame();
const heightOf = async (page) => (await page.locator("square-game").boundingBox()).height;

test("an iframe's options choose the panels, the lock, the theme and autoplay", async ({ page, site, lesson }) => {
  await lesson(`<iframe width="900" height="900" src="${site.url}#/explore?embed=1&f=150&g=90&panels=rules,board&lock=1&theme=dark&autoplay=1"></iframe>`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByText(/Jump [1-9]/)).toBeVisible();
  await expect(frame.getByTestId("rule-f")).not.toBeEditable();
  await expect(frame.locator("html")).toHaveClass(/dark/);
  await expect(frame.locator("header, [data-testid=histogram]")).toHaveCount(0);
});

test("the element obeys its attributes and methods, and fires its events", async ({ page, lesson }) => {
  await lesson(`<square-game view="explore" f="150" g="90" start="1,2"></square-game>
    <script>
      const game = document.querySelector("square-game"), heard = [];
      for (const type of ["ready", "jump", "error"]) game.addEventListener(type, ({ detail }) => heard.push(detail.position ?? type));
    </script>`);
  await page.evaluate(`(async () => { await game.step(); await game.step(); await game.back(); })()`);
  expect(await page.evaluate("heard")).toEqual(["ready", "4,2", "2,3", "4,2"]);
  // Moves that do not wait for each other still have an event each, and one that changes nothing is answered.
  await page.evaluate(`Promise.all([game.step(), game.step(), game.pause(), game.back()])`);
  expect(await page.evaluate("heard.slice(4)")).toEqual(["2,3", "4,4", "2,3"]);

  await page.evaluate(`game.setAttribute("start", "4,4")`);
  await expectPosition(frameOf(page), "4,4");
  const report = await page.evaluate(`game.setPair("42330", 21930).then(() => game.getReport())`);
  expect(report).toMatchObject({ format: 1, longest: "14" });
  await page.evaluate("game.play()");
  await expect(frameOf(page).getByTestId("play")).toHaveText("Pause");
  await page.evaluate("game.pause()");
  await expect(frameOf(page).getByTestId("play")).toHaveText("Play");

  await page.evaluate(`game.setAttribute("f", "x1 + ?")`);
  await expect.poll(() => page.evaluate("heard.at(-1)")).toBe("error");
  await expect(page.evaluate("game.getReport()")).rejects.toThrow("character 6");
  await expect(page.evaluate("game.step()")).rejects.toThrow("character 6");
});

test("several elements load when near, whatever the host's styles", async ({ page, lesson }) => {
  await lesson(`<style>* { color: red !important; font-size: 40px !important } iframe, square-game { display: inline !important; height: 9px !important }</style>
    <square-game f="150" g="90" panels="verdict"></square-game>
    <div style="height: 4000px"></div>
    <square-game view="learn" step="2"></square-game>`);
  await expect(frameOf(page).locator(".reason")).toHaveCSS("font-size", "15px");
  await expect(page.locator("iframe").nth(1)).not.toHaveAttribute("src");
  await page.locator("square-game").nth(1).scrollIntoViewIfNeeded();
  await expect(frameOf(page, 1).getByRole("heading", { name: "Latin squares" })).toBeVisible();
  await expect.poll(async () => (await page.locator("square-game").nth(1).boundingBox()).height).toBeGreaterThan(400);
});

test("the height grows, shrinks and settles, with nothing left to scroll", async ({ page, lesson }) => {
  await lesson(`<div style="width: 700px"><square-game f="150" g="90" panels="verdict,cycles,algebra" open="cycles"></square-game></div>`);
  const frame = frameOf(page);
  const overflow = () => frame.locator("html").evaluate((root) => Math.abs(root.offsetHeight - innerHeight));
  await frame.getByTestId("rings").waitFor();
  await expect.poll(overflow).toBeLessThanOrEqual(1);
  const closed = await heightOf(page);
  await frame.getByRole("tab", { name: "Algebra" }).click();
  await expect.poll(() => heightOf(page)).toBeGreaterThan(closed + 100);
  await expect.poll(overflow).toBeLessThanOrEqual(1);
  await frame.getByRole("tab", { name: "Cycles" }).click();
  await expect.poll(() => heightOf(page)).toBe(closed);
  await page.waitForTimeout(500);
  expect(await heightOf(page)).toBe(closed);
});

test("messages are versioned, validated, and taken from the parent only", async ({ page, site, lesson }) => {
  await lesson(`<iframe width="900" height="900" src="${site.url}#/explore?embed=1&f=150&g=90&start=1,2"></iframe>
    <iframe srcdoc="sibling"></iframe>
    <script>
      const ask = (message) => new Promise((resolve) => {
        addEventListener("message", ({ data }) => data.id === message.id && resolve(data));
        frames[0].postMessage(message, "*");
      });
    </script>`);
  const frame = page.frameLocator("iframe >> nth=0");
  await expectPosition(frame, "1,2");
  await page.frames()[2].evaluate(() => parent.frames[0].postMessage({ squareGame: 1, type: "step" }, "*"));
  await page.evaluate(() => [null, 7, "text", [], { type: "step" }].forEach((noise) => frames[0].postMessage(noise, "*")));
  expect(await page.evaluate(`ask({ squareGame: 2, id: 1, type: "step" })`)).toMatchObject({ type: "error" });
  expect(await page.evaluate(`ask({ squareGame: 1, id: 2, type: "set", settings: { f: {} } })`)).toMatchObject({ type: "error" });
  expect(await page.evaluate(`ask({ squareGame: 1, id: 3, type: "step" })`)).toMatchObject({ type: "done" });
  await expectPosition(frame, "4,2");

  await page.evaluate(`ask({ squareGame: 1, id: 4, type: "set", settings: { f: "<img src=//example.org/x>" } })`);
  await expect(frame.getByTestId("error")).toContainText("<img src=");
  await expect(frame.locator("img")).toHaveCount(0);
});

test("the sample lesson hears the score, and drives its board", async ({ page, site }) => {
  await page.goto(`${site.url}lesson/index.html`);
  await clickCell(frameOf(page), 2, 3);
  await button(frameOf(page), "Jump for me").click();
  await expect(page.getByText("You visited 4 cells, and earned 2 of 3 stars.")).toBeVisible();
  await button(page, "Swap the rules").click();
  await expect(page.getByText("The longest cycle now has 14 cells.")).toBeVisible();
});

async function expectWholeApp(page, scope) {
  await expect(scope.getByText("of 262,144 cells")).toBeVisible();
  await scope.getByRole("link", { name: "Search" }).click();
  await scope.getByRole("tab", { name: "Linear pairs" }).click();
  await scope.getByRole("combobox", { name: "Diameter" }).selectOption("8");
  await scope.getByTestId("search-run").click();
  await expect(scope.getByTestId("search-total")).toHaveAttribute("data-value", "372");
  await scope.getByRole("link", { name: "Play", exact: true }).click();
  await button(scope, "Jump for me").click();
  await expect(scope.getByRole("link", { name: /^Map, 1 of \d+ stars/ })).toBeVisible();
}

test("the single file is under 3 MB, and runs from disk with no network", async ({ page, context }) => {
  const file = `${DIST}/square-game.html`;
  expect(statSync(file).size).toBeLessThan(3_000_000);
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(file)}#/explore?${LARGE}`);
  await expectWholeApp(page, page);
  expect(page.workers().length).toBeGreaterThan(1);
});

test("the single file runs in a sandbox that allows only scripts", async ({ page, site, lesson }) => {
  await lesson(`<iframe sandbox="allow-scripts" width="1300" height="850" src="${site.origin}/open/square-game.html#/explore?${LARGE}"></iframe>`);
  const frame = page.frameLocator("iframe");
  await expectWholeApp(page, frame);
  for (const { link, runs, shows } of VIEWS) {
    await frame.locator("html").evaluate((_, fragment) => (location.hash = fragment), link);
    if (runs) await frame.getByTestId("search-run").click();
    await frame.locator(shows).first().waitFor();
  }
});

test("the single file searches without workers too", async ({ page }) => {
  await page.addInitScript(() => delete window.Worker);
  await page.goto(`${pathToFileURL(`${DIST}/square-game.html`)}#/explore?${LARGE}`);
  await expectWholeApp(page, page);
});
