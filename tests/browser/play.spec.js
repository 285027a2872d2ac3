import { button, cellPosition, clickCell, downloaded, expect, expectAccessible, expectNoSidewaysScroll, expectPosition, test } from "./fixtures.js";

const stars = (page) => page.locator(".result .stars");
const expectStars = (page, count) => expect(stars(page)).toHaveAttribute("aria-label", `${count} of 3 stars`);
const expectScore = (page, score) => expect(page.getByTestId("score")).toHaveAttribute("data-value", String(score));
const meter = (page) => page.getByTestId("score");
const savedStars = (page) => page.evaluate(() => JSON.parse(localStorage["square-game.progress"]).stars);

// Answers each window from what a screen reader is told about it.
async function writeBits(page, count, press = (_, control) => control.click()) {
  for (let left = count; left > 0; left--) {
    await expect(meter(page)).toHaveText(`Bits to write${left}`);
    const aloud = await page.locator(".window .unseen").textContent();
    const isOne = (name) => aloud.includes(`${name} is 1`);
    const ones = aloud.match(/rule: (.*?)\./)[1].split(" + ").filter((term) => term.match(/x./g).every(isOne));
    await press(page, button(page, `Write ${ones.length % 2}`));
  }
}

// Every label that lies face up, as a screen reader says it, by "ROW,COLUMN".
async function readBoard(page, side) {
  const labels = new Map();
  await page.getByTestId("board").focus();
  for (let row = 1; row <= side; row++) {
    for (const key of ["Home", ...Array(row - 1).fill("ArrowDown")]) await page.keyboard.press(key);
    for (let column = 1; column <= side; column++) {
      const aloud = page.locator(".board > .unseen");
      await expect(aloud).toContainText(`Row ${row}, column ${column} `);
      labels.set(`${row},${column}`, (await aloud.textContent()).match(/reads (\d+), (\d+)/)?.slice(1).join());
      await page.keyboard.press("ArrowRight");
    }
  }
  return labels;
}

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
      await expect(page.getByText("First jumps, 3 of 3")).toBeVisible();
    });

    test("choose your start", async ({ page, open }) => {
      await open("#/play?f=26010&g=22185");
      await tap(page, 1, 4);
      await press(page, button(page, "Scout"));
      await press(page, button(page, "Scout"));
      await expect(page.getByText("A closed loop of 2 cells")).toBeVisible();
      await tap(page, 1, 1);
      for (let scouts = 0; scouts < 8; scouts++) await press(page, button(page, "Scout"));
      await expect(page.getByText("This path has 9 cells")).toBeVisible();
      await press(page, button(page, "Start here"));
      await expectStars(page, 3);
      await expectScore(page, 47);
      await expect(page.getByTestId("histogram")).toBeVisible();
    });

    test("find the trap", async ({ page, open }) => {
      await open("#/play?f=150&g=90&mode=trap");
      await tap(page, 1, 2);
      await expect(page.getByText("lets you leave")).toBeVisible();
      await press(page, button(page, "Cross out"));
      await tap(page, 3, 3);
      await press(page, button(page, "Pick the trap"));
      await tap(page, 1, 1);
      await expectStars(page, 3);
    });

    test("go backwards", async ({ page, open }) => {
      await open("#/play?f=150&g=90&mode=back&start=4,4");
      for (const [row, column] of [[2, 3], [4, 2], [1, 2]]) await tap(page, row, column);
      await expectPosition(page, "1,2");
      await expectStars(page, 3);
    });

    test("join the loops", async ({ page, open }) => {
      await open("#/play?f=150&g=90&mode=join");
      for (const [row, column] of [[1, 2], [1, 3]]) await tap(page, row, column);
      await expect(page.getByText("that split it. Now there are 3")).toBeVisible();
      await press(page, button(page, "Undo"));
      for (const [row, column] of [[1, 1], [1, 3]]) await tap(page, row, column);
      await expectStars(page, 3);
      await expectScore(page, 16);
    });

    test("build a pair from tiles", async ({ page, open }) => {
      await open("#/play?level=12");
      await writeBits(page, 4, press);
      const top = await page.locator(".rack").first().locator("div").allTextContents();
      const mates = [["1+X+X²", "1+X+X²"], ["1+X", "1+X+X³"]];
      for (const tile of mates.find((tiles) => !tiles.some((one) => top.includes(one)))) await press(page, button(page, tile));
      await press(page, button(page, "Test the pair"));
      await expectStars(page, 3);
    });

    test("build a pair with switches", async ({ page, open }) => {
      await open("#/play?f=90&g=90&mode=build");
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

  test("the daily puzzle is on the first screen, and a chosen level comes into view", async ({ page, open }) => {
    await open();
    await expect(page.getByRole("link", { name: "Daily puzzle" }).first()).toBeInViewport();
    await button(page, "Levels").tap();
    await page.getByRole("link", { name: "Level 22," }).tap();
    await expect(page.getByRole("heading", { name: "Join the loops" })).toBeInViewport();
    await expect(page.getByTestId("board")).toBeInViewport({ ratio: 1 });
  });

  test("a 16 × 16 board has cells large enough to tap", async ({ page, open }) => {
    await open("#/play?size=large&seed=1");
    const [first, second] = [await cellPosition(page, 1, 1), await cellPosition(page, 2, 2)];
    expect(second.x - first.x).toBeGreaterThanOrEqual(35);
    await page.getByTestId("board").tap({ position: await cellPosition(page, 5, 6) });
    await expectPosition(page, "5,6");
  });
});

test("a laptop shows the board and every control at once", async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("#/play?level=16");
  await writeBits(page, 5);
  for (const part of [page.getByTestId("board"), button(page, "Test the pair"), page.getByTestId("hint")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test("a hidden trap follows from the labels that are face up", async ({ page, open }) => {
  await open("#/play?level=7");
  const cells = [...(await readBoard(page, 5))].map((entry) => entry.map((text) => text?.split(",").map(Number)));
  const forbids = ([row, column], [[clueRow, clueColumn], label]) =>
    label && Number(label[0] === row) + Number(label[1] === column) + Number(clueRow === row || clueColumn === column) > 1;
  const possible = cells.filter(([cell, label]) => !label && !cells.some((clue) => forbids(cell, clue)));
  expect(possible).toHaveLength(1);
  await button(page, "Pick the trap").click();
  await clickCell(page, ...possible[0][0]);
  await expectStars(page, 3);
  await expect(page.getByRole("link", { name: "Level 7," })).toHaveAccessibleName(/3 of 3 stars/);
});

test("a round survives a reload, a visit to Learn and a second tab, with no scout refilled", async ({ page, context, open, site }) => {
  await open("#/play?level=4");
  const other = await context.newPage();
  await other.goto(`${site.url}#/play?level=4`);
  const left = `Scouts left${Number(await meter(other).locator("b").textContent()) - 1}`;
  await clickCell(page, 2, 2);
  await button(page, "Scout").click();
  await expect(meter(other)).toHaveText(left);
  await page.reload();
  await expect(meter(page)).toHaveText(left);
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await page.getByRole("link", { name: "Play", exact: true }).click();
  await expect(meter(page)).toHaveText(left);
});

test("a level that was finished deals another board", async ({ page, open }) => {
  await open("#/play?level=9");
  const first = await page.getByTestId("position").getAttribute("data-value");
  for (let jump = 0; jump < 3; jump++) {
    const here = await page.getByTestId("position").getAttribute("data-value");
    const [source] = [...(await readBoard(page, 4))].find(([, label]) => label === here);
    await clickCell(page, ...source.split(",").map(Number));
  }
  await expectStars(page, 3);
  await page.reload();
  await expect(meter(page)).toHaveText("Cells visited1");
  await expect(page.getByTestId("position")).not.toHaveAttribute("data-value", first);
});

test("a board that was played out, or opened in Explore, earns one star", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const seen = page.getByText("as you have seen this board");
  await open("#/play?f=26010&g=22185&scouts=0");
  for (const earned of [3, 1]) {
    await clickCell(page, 1, 1);
    await button(page, "Start here").click();
    await expectStars(page, earned);
    await button(page, "Play again").click();
    await expect(seen).toBeVisible();
  }
  await open("#/play?day=2026-12-20");
  await expect(page).toHaveURL(/f=/);
  await expect(seen).toHaveCount(0);
  await page.goto(page.url().replace("#/play", "#/explore"));
  await page.getByTestId("cycle-sum").waitFor();
  await page.goBack();
  await expect(seen).toBeVisible();
});

test("a locked level offers no other", async ({ page, open }) => {
  await open("#/play?level=1&lock=1");
  await button(page, "Jump for me").click();
  await expectStars(page, 1);
  await expect(page.locator(".play").getByRole("link")).toHaveCount(0);
  await expect(page.locator(".play").getByRole("button")).toHaveText(["Play again"]);
});

for (const [colorScheme, width] of [["light", 1366], ["dark", 360]]) {
  test(`each panel passes axe and fits ${width} px`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.setViewportSize({ width, height: 768 });
    for (const level of [21, 13]) {
      await open(`#/play?level=${level}&lock=1`);
      if (level === 13) {
        await writeBits(page, 4);
        await button(page, "1+X").click();
      }
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    }
  });
}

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
  await expect(page.getByText("2 of 75 stars")).toBeVisible();
  await page.goto(site.url);
  await expect(page.getByText("First jumps, 3 of 3")).toBeVisible();
});

test("progress goes into a file, and comes back after the storage is cleared", async ({ page, site }) => {
  await winLevel(page, site.url, 1);
  const buffer = await downloaded(page, button(page, "Save to a file"));
  await page.evaluate(() => localStorage.clear());
  await winLevel(page, site.url, 2);
  const load = (contents) => page.getByLabel("Load a file").setInputFiles({ name: "progress.json", mimeType: "application/json", buffer: contents });
  await load(Buffer.from("150 90"));
  await expect(page.getByText("That file holds no progress")).toBeVisible();
  await load(buffer);
  await expect(page.getByText("Loaded, with 1 star more")).toBeVisible();
  expect(await savedStars(page)).toEqual({ "level-1": 1, "level-2": 1 });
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
    await expect(page.getByText("1 of 75 stars. This browser will not save them")).toBeVisible();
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
      // A puzzle has no such board while it is being made.
      const { x, y, width } = board?.getBoundingClientRect() ?? {};
      const kind = board ? below(100) : 99;
      if (kind < 35) {
        const at = { clientX: x + below(Math.floor(width)), clientY: y + below(Math.floor(width)), pointerId: 1, isPrimary: true };
        for (const type of ["pointerdown", "pointerup"]) board.dispatchEvent(new PointerEvent(type, at));
      } else if (kind < 70) {
        board.dispatchEvent(new KeyboardEvent("keydown", { key: pick(keys), shiftKey: below(5) === 0 }));
      } else {
        pick(document.querySelectorAll(kind < 97 ? ".controls button, .actions button, .zoom button" : ".menu .tile"))?.click();
      }
      await new Promise((resume) => (move % 20 ? queueMicrotask(resume) : setTimeout(resume)));
      if (!document.querySelector(".play")) await new Promise((resume) => ((location.hash = "#/play"), setTimeout(resume, 200)));
      titles.add(document.querySelector("h1")?.textContent);
    }
    return titles.size;
  });
  expect(seen).toBeGreaterThanOrEqual(5);
  await expect(page.getByTestId("error")).toHaveCount(0);
});
