import { button, expect, expectAccessible, expectNoSidewaysScroll, test } from "./fixtures.js";

// The top square is given, and the first row of the bottom one. What is missing, in reading order:
const SMALL = "#/play?mode=fill&clues=112233-203010-301020";
const MISSING = [[2, 1, 3], [2, 2, 1], [2, 3, 2], [3, 1, 2], [3, 2, 3], [3, 3, 1]];
// From `oca puzzle --size 4 --grade hard --seed 41` and `oca puzzle --day 2026-12-21 --json`.
const HARD = "00100000-00000000-00022003-00000420-t15";
const MONDAY = { clues: "0510000100-1005400001-0440000002-3100000210-5330100004", solution: "4514225133-1255433421-2441351352-3123544215-5332112544" };

const cell = (scope, row, column) => scope.getByRole("row").nth(row - 1).getByRole("gridcell").nth(column - 1);
const key = (scope, number) => scope.locator(".fill-pad button").nth(number - 1);
const prompt = (page) => page.locator(".fill-table .prompt p").first();
const expectBoard = (page, text) => expect(page.getByTestId("puzzle")).toHaveAttribute("data-value", text);
const expectStars = (scope, count) => expect(scope.locator(".solved .result .stars")).toHaveAttribute("aria-label", `${count} of 3 stars`);
const savedStars = (page) => page.evaluate(() => JSON.parse(localStorage["square-game.progress"] ?? "{}").stars ?? {});

async function solveSmall(scope, missing = MISSING) {
  for (const [row, column, number] of missing) {
    await cell(scope, row, column).click();
    await key(scope, number).click();
  }
}

// Types every missing number, starting from whichever cell is selected.
async function typeSolution(page, { clues, solution }) {
  const [given, rows] = [clues.split("-"), solution.split("-")];
  await page.locator("[role=gridcell][tabindex='0']").focus();
  for (const [row, digits] of rows.entries()) {
    await page.keyboard.press("Home");
    for (let at = 0; at < digits.length; at += 2) {
      const sides = [0, 1].filter((side) => given[row][at + side] === "0");
      const isOnTop = /top [^.]*selected/.test(await page.locator(":focus").getAttribute("aria-label"));
      if (!isOnTop) sides.reverse();
      await page.keyboard.type(sides.map((side) => digits[at + side]).join(" "));
      if (await page.locator(".solved").count()) return;
      await page.keyboard.press("ArrowRight");
    }
    await page.keyboard.press("ArrowDown");
  }
}

test("a seed's puzzle is written into its link, and says what earns stars", async ({ page, open }) => {
  await open("#/play?mode=fill&size=4&grade=hard&seed=41");
  await expectBoard(page, HARD);
  await expect(page).toHaveURL(new RegExp(`clues=${HARD}`));
  await expect(prompt(page)).toContainText("One tour visits 15 cells");
  await expect(page.getByText("for no hint. Up to 2 hints cost one star.")).toBeVisible();
  await button(page, "Hint").click();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveClass(new RegExp(colorScheme));
    await expectAccessible(page);
  }
});

test("marks, clashes, the tray and undo outlast a reload and a visit to Learn", async ({ page, open }) => {
  await open(SMALL);
  await button(page, "Pencil").click();
  for (const number of [2, 3]) await key(page, number).click();
  await button(page, "Pencil").click();
  const unused = page.locator(".fill-tray div p:visible");
  await expect(unused).toHaveText(["1, 2", "1, 3", "2, 1", "2, 3", "3, 1", "3, 2"]);
  await solveSmall(page, [[2, 2, 3]]);
  await expect(prompt(page)).toHaveText("The label 3, 3 appears twice.");
  for (const [row, column] of [[2, 2], [1, 3]]) await expect(cell(page, row, column)).toHaveAccessibleName(/clashes/);

  await page.reload();
  for (const name of ["Learn", "Play"]) await page.getByRole("navigation", { name: "Views" }).getByRole("link", { name }).click();
  await expectBoard(page, "112233-203310-301020");
  await expect(cell(page, 2, 1)).toHaveAccessibleName(/pencilled 2 or 3/);
  await button(page, "Undo").click();
  await expectBoard(page, "112233-203010-301020");
});

test("a hint lights its cells, and neither a restart nor a replay buys the star back", async ({ page, open }) => {
  await open(SMALL);
  await page.getByTestId("hint").click();
  await expect(prompt(page)).toContainText("the label 2, 2 is taken, so it is 3.");
  await expect(cell(page, 1, 2)).toHaveClass(/evidence/);
  await page.getByTestId("hint").click();
  await expectBoard(page, "112233-233010-301020");
  await button(page, "Restart").click();
  await page.reload();
  await solveSmall(page);
  await expectStars(page, 2);
  await expect(page.getByTestId("rings")).toBeVisible();
  await expectAccessible(page);

  await button(page, "Play again").click();
  await expect(page.getByText("earns no more stars")).toBeVisible();
  await solveSmall(page);
  await expectStars(page, 0);
});

test("the daily puzzle, by keyboard, adds to the streak and gives a result to copy", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.clock.setFixedTime(new Date(2026, 11, 21, 12));
  const stars = { "fill-2026-12-17": 3, "fill-2026-12-19": 1, "fill-2026-12-20": 2 };
  await page.addInitScript((text) => (localStorage["square-game.progress"] ??= text), JSON.stringify({ format: 1, stars }));
  await page.emulateMedia({ reducedMotion: "reduce" });

  // Other clues under today's date are not today's puzzle.
  await open(`${SMALL}&day=2026-12-21`);
  await solveSmall(page);
  await expectStars(page, 3);
  expect(await savedStars(page)).toEqual(stars);

  await open("#/play?mode=fill&day=today");
  await expectBoard(page, MONDAY.clues);
  await expect(page.getByRole("link", { name: /in Explore/ })).toHaveCount(0);
  await typeSolution(page, MONDAY);
  await expectStars(page, 3);
  await expect(page.locator(".solved .streak")).toHaveText("3 days in a row");
  expect((await savedStars(page))["fill-2026-12-21"]).toBe(3);
  await expect(button(page, "Copy my result")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(button(page, "Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^Fill the board · Daily, 2026-12-21 · easy\n★★★ \d+:\d\d · no hint · 3 days in a row\nhttp\S+#\/play\?mode=fill&day=2026-12-21$/,
  );
});

test("a numbered level saves its stars, and offers a new board for more", async ({ page, open }) => {
  await open("#/play?level=17");
  const first = await page.getByTestId("puzzle").getAttribute("data-value");
  const missing = first.match(/0/g).length;
  for (let presses = 0; presses < 2 * missing; presses++) await page.getByTestId("hint").click();
  await expectStars(page, 0);
  await button(page, "New board").click();
  await expect(page.getByTestId("puzzle")).not.toHaveAttribute("data-value", first);

  // From `oca puzzle --size 3 --seed 2 --json`.
  const second = { clues: "132201-020000-000302", solution: "132231-321123-213312" };
  await page.reload();
  await expectBoard(page, second.clues);
  await typeSolution(page, second);
  await expectStars(page, 3);
  expect(await savedStars(page)).toEqual({ "level-17": 3 });
});

test("an embedded puzzle tells its host when it is finished", async ({ page, lesson, site }) => {
  const listen = "<script>heard = []; addEventListener('message', ({ data }) => data.type === 'finished' && heard.push(data))</script>";
  await lesson(`${listen}<iframe title="Puzzle" width="500" height="800" src="${site.url}${SMALL}&embed=1&lock=1"></iframe>`);
  await solveSmall(page.frameLocator("iframe"));
  await expect.poll(() => page.evaluate("heard")).toMatchObject([{ level: null, score: 9, best: 9, stars: 3 }]);
});

test("clues that are no puzzle are refused with the cause", async ({ page, open }) => {
  for (const [settings, cause] of [
    ["clues=112233-2030-301020", "need 6 digits in row 2"],
    ["clues=112233-203010-3010<b>", "have “<” in row 3"],
    ["clues=110010-000000-000000", "have no solution. Row 1 has the top 1 twice"],
    ["clues=000000-000000-000000-t9", "have no solution"],
    ["clues=112233-000000-000000", "have several solutions"],
    ["size=3&grade=hard", "size 3 has only the easy grade"],
  ]) {
    await open(`#/play?mode=fill&${settings}`);
    await expect(page.getByTestId("error")).toContainText(cause);
  }
});

test("at 1366 × 768 nothing of the largest puzzle is below the fold", async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("#/play?mode=fill&size=7&grade=hard&seed=1");
  await expect(page.locator(".fill-table")).toBeInViewport({ ratio: 1 });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("the board and its keys are on screen, and a tap picks a half", async ({ page, open }) => {
    await open("#/play?mode=fill&size=7&grade=hard&seed=1");
    for (const part of [page.getByTestId("puzzle"), page.getByTestId("hint")]) await expect(part).toBeInViewport({ ratio: 0.99 });
    await expectNoSidewaysScroll(page);
    for (const target of [cell(page, 1, 1), key(page, 1)]) expect((await target.boundingBox()).width).toBeGreaterThanOrEqual(44);

    await open(`#/play?mode=fill&clues=${HARD}`);
    for (const [corner, number] of [[10, 2], [65, 4]]) {
      for (let taps = 0; taps < 2; taps++) await cell(page, 2, 2).tap({ position: { x: corner, y: corner } });
      await key(page, number).tap();
    }
    await expectBoard(page, "00100000-00240000-00022003-00000420-t15");
    await expect(cell(page, 2, 4).locator("i")).toHaveText("2");
    await button(page, "Unused").tap();
    await expect(page.locator(".fill-tray")).toBeInViewport({ ratio: 0.99 });
  });
});

test("a worksheet prints as a page of puzzles and a page of answers", async ({ page, open }) => {
  for (const settings of ["size=7&grade=hard&count=6", "size=7&grade=hard&count=1", "size=4&grade=hard&count=4"]) {
    await open(`#/worksheet?seed=40&${settings}`);
    await expect(page.getByTestId("puzzle")).toHaveCount(2 * Number(settings.at(-1)));
    for (const format of ["A4", "Letter"]) {
      const pages = (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g);
      expect(pages, `${settings} on ${format}`).toHaveLength(2);
    }
  }
  const boards = page.getByTestId("worksheet").getByTestId("puzzle");
  await expect(boards.nth(1)).toHaveAttribute("data-value", HARD);
  await expect(boards.nth(5)).toHaveAttribute("data-value", "23113244-12244331-34422113-41331422-t15");
  await expectAccessible(page);
});
