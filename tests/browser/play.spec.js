import { button, cellPosition, clickCell, downloaded, expect, expectAccessible, expectPosition, test } from "./fixtures.js";
import { expectStars, finishByHints, sentence, tapAll, tile, withStars } from "./game.js";

const expectScore = (page, score) => expect(page.getByTestId("score")).toHaveAttribute("data-value", String(score));
const standing = (page) => page.locator(".standing");
const link = (page, name) => page.getByRole("link", { name });

const HANDS = {
  pointer: { tap: clickCell, press: (control) => control.click() },
  keyboard: {
    async tap(page, row, column) {
      await page.locator("[role=gridcell][tabindex='0']").focus();
      const keys = ["Home", ...Array(row - 1).fill("ArrowDown"), ...Array(column - 1).fill("ArrowRight"), "Enter"];
      for (const key of keys) await page.keyboard.press(key);
    },
    press: (control) => control.press("Enter"),
  },
};

for (const [name, { tap, press }] of Object.entries(HANDS)) {
  test(`each mode is won by ${name}`, async ({ page, open }) => {
    test.slow();
    await open("#/play?level=2");
    await tap(page, 2, 4);
    await expect(page.getByRole("status")).toContainText(/The top number is the row.*row 4 column 2/);
    await tapAll(page, "4,2 2,3 4,4", tap);
    await expectScore(page, 4);
    await expect(page.getByRole("status")).toContainText(/Row 4, column 4\..*You are here/);
    await press(button(page, "Jump for me"));
    await expectStars(page, 3);
    await expectScore(page, 15);
    await expect(button(page, "Next level")).toBeFocused();

    await open("#/play?f=26010&g=22185");
    await tap(page, 1, 4);
    for (let scouts = 0; scouts < 2; scouts++) await press(button(page, "Scout"));
    await expect(sentence(page)).toContainText("A closed loop of 2");
    await tap(page, 1, 1);
    for (let scouts = 0; scouts < 8; scouts++) await press(button(page, "Scout"));
    await press(button(page, "Start here"));
    await expectStars(page, 3);
    await expectScore(page, 47);

    await open("#/play?f=150&g=90&mode=trap");
    await tap(page, 1, 2);
    await expect(sentence(page)).toContainText("lets you leave, for row 4, column 2");
    await press(button(page, "Cross out"));
    await tap(page, 3, 3);
    await expect(tile(page, 3, 3)).toHaveAccessibleName(/Ruled out/);
    await press(button(page, "Pick the trap"));
    await tap(page, 1, 1);
    await expectStars(page, 3);

    await open("#/play?f=150&g=90&mode=back&start=4,4");
    await tapAll(page, "2,3 4,2 1,2", tap);
    await expectPosition(page, "1,2");
    await expectStars(page, 3);

    await open("#/play?f=150&g=90&mode=join");
    await tapAll(page, "1,2 1,3", tap);
    await expect(sentence(page)).toContainText("that split it");
    await press(button(page, "Undo"));
    await tapAll(page, "1,1 1,3", tap);
    await expectStars(page, 3);
    await expectScore(page, 16);

    // The top rule is 1 + X⁴, which is (1 + X)⁴.
    await open("#/play?level=12");
    for (let copies = 0; copies < 2; copies++) await press(page.locator(".tray button").nth(1));
    await press(button(page, "Test the pair"));
    await expectStars(page, 3);

    await open("#/play?f=90&g=90&mode=build");
    await expect(page.getByRole("gridcell", { name: /Wrong/ })).toHaveCount(12);
    await press(button(page, "+ middle").first());
    await expectStars(page, 3);
  });
}

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test("a first visit is a board and one short sentence, and the beams fade after two jumps", async ({ page, open }) => {
    await open();
    const words = await page.locator(".sentence p:not(.unseen)").allInnerTexts();
    expect(words.join(" ").split(/\s+/).length).toBeLessThanOrEqual(15);
    await expect(page.getByRole("banner")).toBeHidden();
    await expect(page.locator(".beaming .beams rect")).toHaveCount(2);
    await tapAll(page, "2,3 3,1", (_, row, column) => tile(page, row, column).tap());
    await expect(page.locator(".beaming")).toHaveCount(0);
    await tapAll(page, "3,2 2,1");
    await expectStars(page, 3);
    await expect(page.getByTestId("rings")).toBeVisible();
    await button(page, "Next level").tap();
    await expect(page.getByRole("heading", { name: "Join the loops" })).toBeVisible();
  });

  test("every kind of board fits the screen with its tools, and so does a finish", async ({ page, open }) => {
    const expectFit = async (last) => {
      await expect(last).toBeInViewport({ ratio: 1 });
      expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight])).toEqual([360, 640]);
    };
    for (const settings of ["level=21", "level=22", "level=8", "level=15", "level=16", "level=25", "level=31", "mode=fill&size=7&grade=hard&seed=1"]) {
      await open(`#/play?${settings}`);
      await page.getByTestId("hint").click();
      await expectFit(page.getByTestId("hint"));
    }
    await open("#/play?level=1");
    await button(page, "Jump for me").tap();
    await expectFit(button(page, "Play again"));
  });

  test("a 16 × 16 board has cells large enough to tap", async ({ page, open }) => {
    await open("#/play?size=large&seed=1");
    const [first, second] = [await cellPosition(page, 1, 1), await cellPosition(page, 2, 2)];
    expect(second.x - first.x).toBeGreaterThanOrEqual(35);
    await page.getByTestId("board").tap({ position: await cellPosition(page, 5, 6) });
    await expectPosition(page, "5,6");
  });

  test("the second half of a double tap lands on nothing", async ({ page, open }) => {
    // Stopping the page's timers keeps the two taps within a double tap's time on any machine.
    await page.clock.install();
    await open("#/play?level=11");
    await page.clock.pauseAt(Date.now() + 60_000);
    async function tapTwice(control) {
      const { x, y, width, height } = await control.boundingBox();
      for (let taps = 0; taps < 2; taps++) await page.touchscreen.tap(x + width / 2, y + height / 2);
      await page.clock.runFor(500);
    }
    await tapTwice(page.locator(".cued"));
    await tapTwice(page.getByTestId("hint"));
    await expect(standing(page)).toHaveText("Bits to write: 7");
    await open("#/play?level=2");
    await tapTwice(button(page, "Jump for me"));
    await tapTwice(button(page, "Next level"));
    await expect(page).toHaveURL(/level=3/);
    await expectScore(page, 1);
  });
});

test("a level chosen by keyboard gets the keyboard, and the map shows what is done", async ({ page, open }) => {
  await withStars(page, { "level-1": 3, "level-20": 2, "fill-2026-01-01": 3 });
  await open("#/play?map=1");
  await expect(page.getByTestId("map")).toContainText("5 of 93 stars");
  await expect(link(page, "One loop 1: Join the loops 2 of 3 stars").locator(".level-face path")).toHaveAttribute("d", /^M[^Q]+(Q[^Q]+){16}$/);
  await expect(link(page, /^Continue/)).toHaveText("Continue: One loop 2");
  await expectAccessible(page);
  await link(page, /^Traps 1/).press("Enter");
  await expect(tile(page, 1, 1)).toBeFocused();
  await expect(page).toHaveURL(/level=7/);
});

test("a newcomer is offered the lesson that leads up to the daily puzzle, and free play is a tap away", async ({ page, open }) => {
  test.slow();
  await open("#/play?map=1");
  await page.getByRole("button", { name: /Today’s puzzle/ }).click();
  await link(page, "Teach me first").click();
  for (const level of [26, 27, 17]) {
    await expect(page).toHaveURL(new RegExp(`level=${level}`));
    await finishByHints(page);
    await button(page, level === 17 ? "Today’s puzzle" : "Next level").click();
  }
  await expect(page).toHaveURL(/day=.*clues=/);
  await link(page, /^Map/).click();
  await expect(link(page, /Today’s puzzle/)).toBeVisible();
  await button(page, "Free play").click();
  for (const choice of ["Neighbours", "4 × 4", "Hard"]) await button(page, choice).click();
  await page.getByRole("dialog").getByRole("link", { name: "Play" }).click();
  await expect(page).toHaveURL(/mode=neighbours&size=4&grade=hard&seed=\d+/);
  await expect(standing(page)).toContainText(/Longest loop: \d+ of 1\d/);
});

test("a round survives a reload, a visit to Learn and a second tab, with no scout refilled", async ({ page, context, open, site }) => {
  await open("#/play?f=26010&g=22185");
  const other = await context.newPage();
  await other.goto(`${site.url}#/play?f=26010&g=22185`);
  await expect(standing(other)).toHaveText("17 scouts left");
  await clickCell(page, 2, 2);
  await button(page, "Scout").click();
  await expect(standing(other)).toHaveText("16 scouts left");
  await page.reload();
  for (const name of ["Learn", "Play"]) await page.getByRole("link", { name, exact: true }).click();
  await expect(standing(page)).toHaveText("16 scouts left");
});

test("a board that was played out, or opened in Explore, earns one star", async ({ page, open }) => {
  const seen = page.getByText("You have seen this board");
  await open("#/play?f=26010&g=22185&scouts=0");
  for (const earned of [3, 1]) {
    await clickCell(page, 1, 1);
    await button(page, "Start here").click();
    await expectStars(page, earned);
    await button(page, "Play again").click();
    await expect(seen).toBeVisible();
  }
  await open("#/play?f=42330&g=21930");
  await expect(standing(page)).toHaveText(/^\d+ scouts left$/);
  await button(page, "How to play").click();
  await link(page, "Open this board in Explore").click();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 7) + (4, 14)");
  await page.goBack();
  await expect(seen).toBeVisible();
});

test("a locked level offers no other, and its next reader gets a board", async ({ page, open }) => {
  await open("#/play?level=1&lock=1");
  await button(page, "Jump for me").click();
  await expectStars(page, 1);
  await expect(page.locator(".play").getByRole("link")).toHaveCount(0);
  await expect(page.locator(".ways-on button")).toHaveText(["Play again"]);
  await page.reload();
  await expectScore(page, 1);
});

test("keys that come faster than a slow phone renders are all taken", async ({ page, open }) => {
  await open("#/play?level=3");
  await page.locator("[role=gridcell][tabindex='0']").focus();
  // With a clock that races, Yew takes every render for a long one, and puts off the next.
  await page.evaluate(async () => {
    const [now, start] = [Date.now, Date.now()];
    let calls = 0;
    Date.now = () => start + 20 * calls++;
    for (const key of ["Home", ...Array(4).fill("ArrowDown"), ...Array(6).fill("ArrowRight")]) {
      document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    }
    Date.now = now;
  });
  await expect(tile(page, 5, 7)).toBeFocused();
});

test("each panel passes axe", async ({ page, open }) => {
  for (const [level, colorScheme] of [[21, "light"], [13, "dark"], [11, "light"], [31, "dark"]]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await open(`#/play?level=${level}`);
    await page.getByTestId("hint").press("Enter");
    await expectAccessible(page);
  }
});

test("two tabs keep each other's stars, and a file brings them back with its days counted apart", async ({ page, context, site }) => {
  const other = await context.newPage();
  // One tab's write takes a few milliseconds to reach the other, which a person's hand always allows.
  const expectShared = (text) => Promise.all([page, other].map((tab) => expect.poll(() => tab.evaluate(() => Object.values(localStorage).join())).toMatch(text)));
  for (const tab of [page, other]) await tab.goto(`${site.url}#/lists`);
  for (const [tab, level] of [[page, 1], [other, 2]]) {
    await tab.goto(`${site.url}#/play?level=${level}`);
    await expectShared(`"level-${level}"`);
  }
  for (const [tab, level] of [[page, 1], [other, 2]]) {
    await button(tab, "Jump for me").click();
    await expectStars(tab, 1);
    await expectShared(new RegExp(`"level-${level}":\\s*1`));
  }
  await link(page, "Map, 2 of 93 stars").click();
  const file = JSON.parse(await downloaded(page, button(page, "Save to a file")));
  expect(file).toEqual({ format: 1, stars: { "level-1": 1, "level-2": 1 } });
  await page.evaluate(() => localStorage.clear());
  const load = (text) => page.getByLabel("Load a file").setInputFiles({ name: "progress.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await load("150 90");
  await expect(page.getByText("That file holds no progress")).toBeVisible();
  await load(JSON.stringify({ ...file, stars: { ...file.stars, "fill-2026-12-20": 3 } }));
  await expect(page.getByText("New stars on levels: 2. New daily results: 1.")).toBeVisible();
  await expect(page.getByText("2 of 93 stars")).toBeVisible();
});

for (const [name, sabotage] of Object.entries({
  blocked: () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("denied", "SecurityError"); } }),
  full: () => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }),
})) {
  test(`the game runs when storage is ${name}, and says so in view`, async ({ page, open }) => {
    await page.addInitScript(sabotage);
    await open("#/play?level=1");
    await button(page, "Jump for me").click();
    await expect(link(page, "Map, 1 of 93 stars")).toBeVisible();
    await expect(page.getByText("storage is full or blocked")).toBeInViewport();
  });
}

test("5,000 seeded taps and keys play every mode, and raise no panic", async ({ page, open }) => {
  test.setTimeout(240_000);
  const TAPS = 5000;
  const levels = [1, 9, 20, 21, 30, 26, 17, 28, 6, 7, 4, 31, 12, 11].map((level) => `level=${level}`);
  const places = [...levels, "mode=fill&day=today", "mode=neighbours&day=today", "f=26010&g=22185&mode=build&goal=maximal"];
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const [index, place] of places.entries()) {
    await open(`#/play?${place}&lock=1`);
    await page.getByTestId("hint").waitFor();
    const { changes, finishes } = await page.evaluate(async ([seed, taps]) => {
      const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
      const pick = (items) => items[below(items.length)];
      const all = (selector) => document.querySelectorAll(selector);
      const keys = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Enter", " ", "Home", "End", "Delete", ..."012345789upx"];
      const [rounds, endings] = [new Set(), new Set()];
      for (let tap = 0; tap < taps; tap++) {
        const [kind, cell] = [below(100), pick(all("[role=gridcell], .board-frame, .round"))];
        const press = (key) => cell.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
        if (kind < 35) cell.click();
        else if (kind < 60) press(pick(keys));
        else pick(all(kind < 99 ? "dialog button, .round-body button" : ".round-bar > button"))?.click();
        await new Promise((resume) => (tap % 10 ? queueMicrotask(resume) : setTimeout(resume)));
        rounds.add(localStorage["square-game.rounds"]);
        all("[data-testid=finish]").forEach((finish) => endings.add(finish));
      }
      return { changes: rounds.size, finishes: endings.size };
    }, [20220328 + index, Math.ceil(TAPS / places.length)]);
    expect(changes, place).toBeGreaterThan(10);
    await page.keyboard.press("Escape");
    if (finishes === 0) await finishByHints(page);
    await expect(page.getByTestId("error")).toHaveCount(0);
  }
});
