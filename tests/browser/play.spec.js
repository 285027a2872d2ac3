import { button, cellPosition, clickCell, expect, expectPosition, test } from "./fixtures.js";

const stars = (page) => page.locator(".result .stars");
const expectStars = (page, count) => expect(stars(page)).toHaveAttribute("aria-label", `${count} of 3 stars`);
const expectScore = (page, score) => expect(page.getByTestId("score")).toHaveAttribute("data-value", String(score));
const savedStars = (page) => page.evaluate(() => JSON.parse(localStorage["square-game.progress"]).stars);

// Tabs to a control without touching the pointer.
async function tabTo(page, control) {
  for (let tabs = 0; tabs < 60 && !(await control.evaluate((element) => element === document.activeElement)); tabs++) {
    await page.keyboard.press("Tab");
  }
  await expect(control).toBeFocused();
}

const HANDS = {
  pointer: { tap: clickCell, press: (page, control) => control.click() },
  keyboard: {
    async tap(page, row, column) {
      await tabTo(page, page.getByTestId("board"));
      const keys = ["Home", ...Array(row - 1).fill("ArrowDown"), ...Array(column - 1).fill("ArrowRight"), "Enter"];
      for (const key of keys) await page.keyboard.press(key);
    },
    async press(page, control) {
      await tabTo(page, control);
      await page.keyboard.press("Enter");
    },
  },
};

for (const [name, { tap, press }] of Object.entries(HANDS)) {
  test.describe(`by ${name}`, () => {
    test("follow the labels", async ({ page, open }) => {
      await open("#/play?level=2");
      await tap(page, 2, 4);
      await expect(page.getByRole("status").filter({ hasText: "The row comes first" })).toBeVisible();
      for (const [row, column] of [[4, 2], [2, 3], [4, 4]]) await tap(page, row, column);
      await expectScore(page, 4);
      await expect(page.getByRole("status").filter({ hasText: "You are at row 4, column 4" })).toBeAttached();
      await press(page, button(page, "Jump for me"));
      await expectStars(page, 3);
      await expectScore(page, 15);
      await press(page, button(page, "Next level"));
      await expect(page.getByText("Level 3 of 16")).toBeVisible();
    });

    test("choose your start", async ({ page, open }) => {
      await open("#/play?f=26010&g=22185");
      await tap(page, 1, 4);
      await press(page, button(page, "Scout"));
      await press(page, button(page, "Scout"));
      await expect(page.getByText("A closed cycle of 2 cells")).toBeVisible();
      await tap(page, 1, 1);
      await press(page, button(page, "Start here"));
      await expectStars(page, 3);
      await expectScore(page, 47);
      await expect(page.getByTestId("histogram")).toBeVisible();
    });

    test("find the trap", async ({ page, open }) => {
      await open("#/play?f=150&g=90&mode=trap");
      await tap(page, 1, 2);
      await expect(page.getByText("lets you leave")).toBeVisible();
      await tap(page, 1, 1);
      await expectStars(page, 3);
    });

    test("go backwards", async ({ page, open }) => {
      await open("#/play?f=150&g=90&mode=back&start=4,4");
      for (const [row, column] of [[2, 3], [4, 2], [1, 2]]) await tap(page, row, column);
      await expectPosition(page, "1,2");
      await expectStars(page, 3);
    });

    test("build a pair", async ({ page, open }) => {
      await open("#/play?level=11");
      await expect(page.getByTestId("score")).toHaveText("Clashes12");
      await press(page, button(page, "+ x₂").first());
      await expectStars(page, 3);
      await expect(page.getByTestId("score")).toHaveText("Clashes0");
    });
  });
}

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test("the site opens on a board that is wholly in view and takes a tap", async ({ page, open }) => {
    await open();
    const board = page.getByTestId("board");
    await expect(board).toBeInViewport({ ratio: 1 });
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThan(90);
    await board.tap({ position: await cellPosition(page, 2, 3) });
    await expectScore(page, 2);
    await button(page, "Undo").tap();
    await expectScore(page, 1);
  });

  test("a 16 × 16 board has cells large enough to tap", async ({ page, open }) => {
    await open("#/play?level=15");
    const [first, second] = [await cellPosition(page, 1, 1), await cellPosition(page, 2, 2)];
    expect(second.x - first.x).toBeGreaterThanOrEqual(35);
    await page.getByTestId("board").tap({ position: await cellPosition(page, 5, 6) });
    await expectPosition(page, "5,6");
  });
});

test("daily and endless links come to carry their boards", async ({ page, open }) => {
  const boards = new Set();
  for (const settings of ["day=2026-12-20", "size=small&seed=1", "size=small&seed=2", "size=medium&seed=1", "size=large"]) {
    await open(`#/play?${settings}`);
    await expect(page).toHaveURL(new RegExp(`${settings}.*f=.*g=.*scouts=`));
    boards.add(page.url().match(/q=.*/)[0]);
  }
  expect(boards.size).toBe(5);
});

test("Explore and Play open each other's boards", async ({ page, open }) => {
  await open("#/explore?f=42330&g=21930");
  await page.getByRole("link", { name: "Play this pair" }).click();
  await expect(page.getByRole("heading", { name: "Choose your start" })).toBeVisible();
  await page.getByRole("link", { name: "Open this board in Explore" }).click();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 7) + (4, 14)");
});

async function winLevel(page, url, level) {
  await page.goto(`${url}#/play?level=${level}`);
  await button(page, "Jump for me").click();
  await expectStars(page, 1);
}

test("two tabs keep each other's stars, and the site resumes after them", async ({ page, context, site }) => {
  const other = await context.newPage();
  await other.goto(`${site.url}#/play?level=2`);
  await winLevel(page, site.url, 1);
  await winLevel(other, site.url, 2);
  expect(await savedStars(page)).toEqual({ "level-1": 1, "level-2": 1 });
  await expect(page.getByText("2 of 48 stars")).toBeVisible();
  await page.goto(site.url);
  await expect(page.getByText("Level 3 of 16")).toBeVisible();
});

test("corrupt progress is kept aside", async ({ page, open, site }) => {
  await open();
  await page.evaluate(() => (localStorage["square-game.progress"] = "{broken"));
  await page.reload();
  await winLevel(page, site.url, 1);
  expect(await page.evaluate(() => localStorage["square-game.progress.unreadable-1"])).toBe("{broken");
  expect(await savedStars(page)).toEqual({ "level-1": 1 });
});

for (const [name, sabotage] of Object.entries({
  blocked: () => Object.defineProperty(window, "localStorage", { get() { throw new DOMException("denied", "SecurityError"); } }),
  full: () => (Storage.prototype.setItem = () => { throw new DOMException("full", "QuotaExceededError"); }),
})) {
  test(`the game runs when storage is ${name}, and says so`, async ({ page, site }) => {
    await page.addInitScript(sabotage);
    await winLevel(page, site.url, 1);
    await expect(page.getByText("1 of 48 stars. This browser will not save them")).toBeVisible();
  });
}

test("5,000 seeded taps and keys raise no panic", async ({ page, open }) => {
  test.slow();
  await open("#/play?level=1");
  const seen = await page.evaluate(async () => {
    let seed = 20220328;
    const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
    const pick = (items) => items[below(items.length)];
    const keys = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "Enter", " ", "+", "-", "0", "Home", "End", "x"];
    const titles = new Set();
    for (let move = 0; move < 5000; move++) {
      const board = document.querySelector("[data-testid=board]");
      const { x, y, width } = board.getBoundingClientRect();
      const kind = below(100);
      if (kind < 35) {
        const at = { clientX: x + below(Math.floor(width)), clientY: y + below(Math.floor(width)), pointerId: 1, isPrimary: true };
        for (const type of ["pointerdown", "pointerup"]) board.dispatchEvent(new PointerEvent(type, at));
      } else if (kind < 70) {
        board.dispatchEvent(new KeyboardEvent("keydown", { key: pick(keys), shiftKey: below(5) === 0 }));
      } else {
        pick(document.querySelectorAll(kind < 97 ? ".actions button, .switches button, .zoom button" : ".menu a")).click();
      }
      await new Promise((resume) => (move % 20 ? queueMicrotask(resume) : setTimeout(resume)));
      if (!document.querySelector(".play")) await new Promise((resume) => ((location.hash = "#/play"), setTimeout(resume, 200)));
      titles.add(document.querySelector("h1").textContent);
    }
    return titles.size;
  });
  expect(seen).toBeGreaterThanOrEqual(5);
  await expect(page.getByTestId("error")).toHaveCount(0);
});
