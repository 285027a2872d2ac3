// Links, stored data and host pages keep the meaning that they had at commit 7819b38.
// Screens may change, so these tests read test hooks and messages wherever there is one.
import { readFileSync, readdirSync } from "node:fs";
import { clickCell, expect, test } from "../../browser/fixtures.js";
import { launch, packageOf } from "../../browser/platform.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const entries = (name) => Object.entries(JSON.parse(read(name)));
const STORES = Object.fromEntries(readdirSync(new URL("stores", import.meta.url)).map((name) => [name.replace(/\.json$/, ""), read(`stores/${name}`)]));

async function expectValues(scope, values = {}) {
  for (const [hook, value] of Object.entries(values)) await expect(scope.getByTestId(hook).first()).toHaveAttribute("data-value", value);
}

test("the links that 7819b38 added show what they did", async ({ page, open }) => {
  test.slow();
  for (const [link, shows] of entries("links.json")) {
    await test.step(link, async () => {
      await page.goto("about:blank");
      await open(link);
      if (shows.run) await page.getByTestId("search-run").click();
      if (shows.heading) await expect(page.getByRole("heading", { name: shows.heading }).first()).toBeVisible();
      if (shows.text) await expect(page.locator("main")).toContainText(shows.text);
      for (const hook of shows.hooks ?? []) await expect(page.getByTestId(hook).first()).toBeVisible();
      await expectValues(page, shows.values);
      for (const [place, clues] of shows.puzzles?.entries() ?? []) await expect(page.getByTestId("puzzle").nth(place)).toHaveAttribute("data-value", clues);
      for (const hook of shows.absent ?? []) await expect(page.getByTestId(hook)).toHaveCount(0);
      if (!shows.hooks?.includes("error")) await expect(page.getByTestId("error")).toHaveCount(0);
    });
  }
});

test.describe("in a browser that 7819b38 has used", () => {
  test.beforeEach(async ({ page, open }) => {
    await open("#/learn");
    await page.evaluate((stores) => Object.assign(localStorage, stores), STORES);
    await page.goto("about:blank");
  });

  // A document that cannot be read is copied aside under a longer key when it is next written.
  const expectNothingSetAside = async (scope) => expect(await scope.locator("html").evaluate(() => Object.keys(localStorage).join())).not.toContain("unreadable");

  test("half-finished rounds and puzzles go on from where they were", async ({ page, site, lesson }) => {
    test.slow();
    for (const [link, round] of entries("rounds.json")) {
      await test.step(link, async () => {
        await lesson(`<script>const heard = []; addEventListener("message", ({ data }) => data.type === "finished" && heard.push(data))</script>
          <iframe width="1200" height="800" src="${site.url}${link}&embed=1"></iframe>`);
        const frame = page.frameLocator("iframe");
        await expectValues(frame, round.values);
        if (!round.taps) return;
        for (const cell of round.taps) await clickCell(frame, ...cell.split(",").map(Number));
        await expect.poll(() => page.evaluate("heard")).toContainEqual(expect.objectContaining({ stars: round.stars ?? expect.any(Number) }));
      });
    }
    await expectNothingSetAside(page.frameLocator("iframe"));
  });

  test("stars are kept, and their file still loads", async ({ page, open }) => {
    const expectStars = () => expect.poll(() => page.locator("body").ariaSnapshot()).toMatch(/\b9 (of \d+ )?stars/);
    await open("#/play?map=1");
    await expectStars();
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await page.locator("input[type=file]").setInputFiles({ name: "progress.json", mimeType: "application/json", buffer: Buffer.from(read("documents/square-game-progress.json")) });
    await expectStars();
  });

  test("an assignment has its stars", async ({ page, open }) => {
    await open("#/play?levels=1,latin,4-easy-7,2&at=5");
    await expectValues(page, { results: "6" });
    await open("#/play?levels=2&at=2");
    await expectValues(page, { results: "1" });
  });

  test("pins are listed, and the census of d = 7 has come as far as it had", async ({ page, open }) => {
    await open("#/lists");
    await expect(page.getByRole("button", { name: /^Unpin/ })).toHaveCount(4);
    for (const code of ["22185", "5421"]) await expect(page.locator("main")).toContainText(code);
    await open("#/search?kind=census&d=7&maximal-only=1");
    await expect(page.getByTestId("search-run")).toContainText("Resume");
    await expect(page.locator("main")).toContainText("3,924");
  });
});

test("a new SCORM package resumes an attempt that an old one began", async ({ page, open, school }) => {
  test.slow();
  const { link, cmi } = JSON.parse(read("documents/scorm.json"));
  await open(link);
  // The score is left out, so that it can only come from the suspend data.
  const { gradebook } = await launch(page, school, await packageOf(page), { "cmi.suspend_data": cmi["cmi.suspend_data"], "cmi.core.lesson_status": "incomplete" });
  await expect.poll(gradebook).toMatchObject({ ...cmi, "cmi.suspend_data": expect.any(String), "cmi.core.session_time": expect.any(String) });
});

test("a host page keeps the attributes, events and messages that 7819b38 added", async ({ page, site, school }) => {
  await page.setViewportSize({ width: 1000, height: 2200 });
  school.pages.set("/released", read("host.html").replaceAll("SITE/", site.url));
  await page.goto(`${school.origin}/released`);
  const heard = (list, expected) => expect.poll(() => page.evaluate(list)).toContainEqual(expect.objectContaining(expected));
  const [homework, slide] = ["#homework", "#slide"].map((id) => page.locator(id).locator("iframe").contentFrame());

  await heard("events", { name: "square-game-graded", from: "homework", stars: [null, 2], score: 2, best: 6, complete: false });
  await homework.locator(".quiz button").first().click();
  await heard("events", { name: "square-game-answered", from: "homework", step: "latin", right: expect.any(Boolean) });
  expect(await page.evaluate("events")).not.toContainEqual(expect.objectContaining({ name: "ready", from: "homework" }));

  await page.evaluate("slide.step()");
  for (const name of ["jump", "square-game-jump"]) await heard("events", { name, from: "slide", position: "4,2" });
  await page.evaluate(`slide.start = "4,4"`);
  await expectValues(slide, { position: "4,4" });
  await expect.poll(() => slide.locator("#app").evaluate((app) => Math.floor(app.getBoundingClientRect().bottom))).toBeLessThanOrEqual(400);

  await heard("messages", { type: "resize", subject: "lti.frameResize" });
  await page.frameLocator("#frame").getByTestId("step").click();
  await heard("messages", { type: "link", link: expect.stringContaining("t=1") });
  await page.keyboard.press("PageDown");
  await heard("messages", { type: "key", key: "PageDown", keyCode: 34 });
});
