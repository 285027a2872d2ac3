// Links, boards, saved data and host pages keep the meaning that they had at commit 3f79caf.
import { readFileSync } from "node:fs";
import { button, expect, expectPosition, test } from "../browser/fixtures.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

test("links of every view show what they did", async ({ page, open }) => {
  test.slow();
  for (const [link, shows] of Object.entries(JSON.parse(read("links.json")))) {
    await test.step(link, async () => {
      await page.goto("about:blank");
      await open(link);
      if (shows.run) await page.getByTestId("search-run").click();
      if (shows.heading) await expect(page.getByRole("heading", { name: shows.heading }).first()).toBeVisible();
      if (shows.text) await expect(page.locator("main")).toContainText(shows.text);
      if (shows.sum) await expect(page.getByTestId("cycle-sum")).toHaveText(shows.sum);
      for (const hook of shows.hooks ?? []) await expect(page.getByTestId(hook).first()).toBeVisible();
      for (const [hook, value] of Object.entries(shows.values ?? {})) await expect(page.getByTestId(hook)).toHaveAttribute("data-value", value);
      for (const hook of shows.absent ?? []) await expect(page.getByTestId(hook)).toHaveCount(0);
      if (!shows.hooks?.includes("error")) await expect(page.getByTestId("error")).toHaveCount(0);
    });
  }
});

test("days and seeds give the boards that they did", async ({ page, open }) => {
  for (const [link, pair] of Object.entries(JSON.parse(read("boards.json")))) {
    await page.goto("about:blank");
    await open(link);
    await page.waitForURL(/[?&]f=/);
    expect(Object.fromEntries(new URLSearchParams(page.url().split("?")[1])), link).toMatchObject(pair);
  }
});

test("saved progress and pins open whole", async ({ page, open }) => {
  await page.addInitScript((stored) => Object.assign(localStorage, stored), {
    "square-game.progress": read("documents/progress.json"),
    "square-game.pins": read("documents/pins.json"),
  });
  await open("#/play");
  await expect(page).toHaveURL(/level=3/);
  await expect(page.locator("main")).toContainText(/\b2 of \d+ stars/);
  await open("#/lists");
  await expect(button(page, "Unpin")).toHaveCount(2);
  await expect(page.locator("main")).toContainText("42330");
});

test("a host page keeps every method, event and message", async ({ page, site, school }) => {
  school.pages.set("/released", read("host.html").replaceAll("SITE/", site.url));
  await page.goto(`${school.origin}/released`);
  const heard = (list, expected) => expect.poll(() => page.evaluate(list)).toContainEqual(expect.objectContaining(expected));
  const [level, game] = ["#level", "#game"].map((id) => page.locator(id).locator("iframe").contentFrame());

  await button(level, "Jump for me").click();
  await heard("events", { type: "finished", from: "level", level: 1, score: 4, best: expect.any(Number), stars: 1 });
  await page.locator("#game").scrollIntoViewIfNeeded();
  await page.evaluate("(async () => { await game.step(); await game.step(); await game.back(); })()");
  await heard("events", { type: "ready", from: "game" });
  await heard("events", { type: "jump", from: "game", position: "4,2", step: "1" });
  await expect(game.locator("html")).toHaveClass(/dark/);
  await page.evaluate("game.play()");
  await heard("events", { type: "jump", from: "game", step: "4" });
  await page.evaluate("game.pause()");
  await page.evaluate(`game.setAttribute("start", "4,4")`);
  await expectPosition(game, "4,4");
  expect(await page.evaluate(`game.setPair("21930", 42330, { q: 2, d: 4, mirrored: true }).then(() => game.getReport())`)).toMatchObject({ format: 1, longest: "14" });
  await page.evaluate(`game.setAttribute("f", "x1 + ?")`);
  await heard("events", { type: "error", message: expect.any(String) });

  await page.locator("#frame").scrollIntoViewIfNeeded();
  await heard("messages", { squareGame: 1, type: "ready" });
  await heard("messages", { squareGame: 1, type: "resize", height: expect.any(Number) });
  const ask = (message) => page.evaluate(`ask(${JSON.stringify(message)})`);
  for (const type of ["step", "back", "play", "pause"]) expect(await ask({ type })).toMatchObject({ squareGame: 1, type: "done" });
  await heard("messages", { type: "jump", position: "4,2", step: "1" });
  await ask({ type: "set", settings: { f: 21930, g: "42330", start: null, mirrored: false } });
  expect(await ask({ type: "getReport" })).toMatchObject({ type: "report", report: { longest: "63" } });
  await ask({ type: "open", settings: { view: "learn", step: "latin" } });
  await expect(page.frameLocator("#frame").getByRole("heading", { name: "Latin squares" })).toBeVisible();
  expect(await ask({ type: "step" })).toMatchObject({ type: "error", message: expect.any(String) });
});
