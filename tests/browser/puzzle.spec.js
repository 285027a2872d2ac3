import { button, expect, expectAccessible, test } from "./fixtures.js";
import { expectStars, finishByHints, savedStars, sentence, tile, withStars } from "./game.js";

// The top square is given, and the first row of the bottom one. What is missing, in reading order:
const SMALL = "#/play?mode=fill&clues=112233-203010-301020";
const MISSING = [[2, 1, 3], [2, 2, 1], [2, 3, 2], [3, 1, 2], [3, 2, 3], [3, 3, 1]];
// From `oca puzzle --size 4 --grade hard --seed 41` and `oca puzzle --day 2026-12-21 --json`.
const HARD = "00100000-00000000-00022003-00000420-t15";
const MONDAY = { clues: "0510000100-1005400001-0440000002-3100000210-5330100004", solution: "4514225133-1255433421-2441351352-3123544215-5332112544" };

const key = (scope, number) => scope.locator(".keypad button").nth(number - 1);
const expectBoard = (page, text) => expect(page.getByTestId("puzzle")).toHaveAttribute("data-value", text);

async function solveSmall(scope, missing = MISSING) {
  for (const [row, column, number] of missing) {
    await tile(scope, row, column).click();
    await key(scope, number).click();
  }
}

async function typeSolution(page, { clues, solution }) {
  const [given, rows] = [clues.split("-"), solution.split("-")];
  await page.locator("[role=gridcell][tabindex='0']").focus();
  for (const [row, digits] of rows.entries()) {
    for (const key of ["Home", ...Array(row).fill("ArrowDown")]) await page.keyboard.press(key);
    for (let at = 0; at < digits.length; at += 2) {
      const sides = [0, 1].filter((side) => given[row][at + side] === "0");
      if (!/Selected\. Bottom/.test(await page.locator(":focus").getAttribute("aria-label"))) sides.reverse();
      await page.keyboard.type(sides.map((side) => digits[at + side]).join(" "));
      if (await page.getByTestId("finish").count()) return;
      await page.keyboard.press("ArrowRight");
    }
  }
}

test("a seed's puzzle is written into its link, and a tap picks a half", async ({ page, open }) => {
  await open("#/play?mode=fill&size=4&grade=hard&seed=41");
  await expect(page).toHaveURL(new RegExp(`clues=${HARD}`));
  await expect(sentence(page)).toContainText("one loop of 15 tiles");
  const { width } = await tile(page, 2, 2).boundingBox();
  for (const [corner, number] of [[0.25 * width, 2], [0.75 * width, 4]]) {
    await tile(page, 2, 2).click({ position: { x: corner, y: corner } });
    await key(page, number).click();
  }
  await expectBoard(page, "00100000-00240000-00022003-00000420-t15");
  await button(page, "Unused").click();
  await expectAccessible(page);
});

test("notes, clashes, the unused labels and undo outlast a reload", async ({ page, open }) => {
  await open(SMALL);
  for (const control of [button(page, "Notes"), key(page, 2), key(page, 3), button(page, "Notes"), button(page, "Unused")]) await control.click();
  await expect(page.locator(".unused .unseen")).toHaveText(["1,2", "1,3", "2,1", "2,3", "3,1", "3,2"]);
  await solveSmall(page, [[2, 2, 3]]);
  await expect(sentence(page)).toHaveText("The label 3, 3 appears twice.");
  for (const [row, column] of [[2, 2], [1, 3]]) await expect(tile(page, row, column)).toHaveAccessibleName(/Wrong/);
  await page.reload();
  await expectBoard(page, "112233-203310-301020");
  await expect(tile(page, 2, 1)).toHaveAccessibleName(/Notes: 2, 3/);
  await button(page, "Undo").click();
  await expectBoard(page, "112233-203010-301020");
});

test("a hint asks for free and then shows, and no restart buys its star back", async ({ page, open }) => {
  await open(SMALL);
  await page.getByTestId("hint").click();
  await expect(sentence(page)).toHaveText("Which number fits here without repeating a label?");
  await expect(page.locator(".standing")).toBeEmpty();
  await button(page, "Show costs a star").click();
  await expect(sentence(page)).toContainText("The label 2, 2 would fit here, but it is taken. So write 3.");
  await expect(tile(page, 1, 2)).toHaveAccessibleName(/Look here/);
  await key(page, 3).click();
  for (const name of ["How to play", "Restart"]) await button(page, name).click();
  await page.reload();
  await solveSmall(page);
  await expectStars(page, 2);
});

test.describe("the daily puzzle", () => {
  const STREAK = { "fill-2026-12-17": 3, "fill-2026-12-19": 1, "fill-2026-12-20": 2 };
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });
  test.beforeEach(async ({ page }) => {
    await withStars(page, STREAK);
    await page.clock.install({ time: new Date(2026, 11, 21, 23, 55) });
  });

  test("counts if it was begun on its day, keeps its time over a reload, and its result stands", async ({ page, open }) => {
    await open("#/play?mode=fill&day=today");
    await expectBoard(page, MONDAY.clues);
    // Four minutes of thought with no move, and then it is tomorrow.
    await page.clock.fastForward("04:00");
    await open("#/lists");
    await page.clock.setSystemTime(new Date(2026, 11, 22, 0, 2));
    await open("#/play?mode=fill&day=2026-12-21");
    await typeSolution(page, MONDAY);
    await expectStars(page, 3);
    expect((await savedStars(page))["fill-2026-12-21"]).toBe(3);
    await expect(button(page, "Share my result")).toBeFocused();

    await page.reload();
    await button(page, "Show the board").click();
    await expectBoard(page, MONDAY.solution);
    await expect(button(page, "Play again")).toHaveCount(0);
    await button(page, "Share my result").click();
    await expect(button(page, "Copied")).toBeVisible();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
      /^Fill the board · Monday, Dec 21 · Easy\n★★★ in 4:\d\d, with no hint\n3 days in a row\nhttp\S+#\/play\?mode=fill&day=2026-12-21$/,
    );
  });

  test("of a past day says that it does not count, and other clues under today's date are not today's", async ({ page, open }) => {
    await open(`${SMALL}&day=2026-12-21`);
    await solveSmall(page);
    await expectStars(page, 3);
    await open("#/play?mode=fill&day=2026-12-18");
    await expect(page.getByText("does not count")).toBeVisible();
    await finishByHints(page);
    await expect(page.getByText("does not count")).toBeVisible();
    expect(await savedStars(page)).toEqual(STREAK);
  });

  test("is new in a tab that was left open overnight", async ({ page, open }) => {
    await page.clock.setSystemTime(new Date(2026, 11, 20, 23, 55));
    await open("#/play?map=1");
    const card = page.getByRole("link", { name: /Today’s puzzle/ });
    await expect(card).toHaveAccessibleName(/Hard · 2 days in a row 2 of 3 stars$/);
    await page.clock.fastForward("08:00:00");
    await expect(card).toHaveAccessibleName(/Easy · 2 days in a row$/);
    await card.click();
    await expectBoard(page, MONDAY.clues);
  });
});

test("a numbered level keeps its best stars, and deals a new board for more", async ({ page, open }) => {
  await open("#/play?level=17");
  await finishByHints(page);
  await expectStars(page, 1);
  await button(page, "How to play").click();
  await page.getByRole("dialog").getByRole("button", { name: "New board" }).click();
  // From `oca puzzle --size 3 --seed 2 --json`.
  const second = { clues: "132201-020000-000302", solution: "132231-321123-213312" };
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

test("a link that gives no board is refused with the cause", async ({ page, open }) => {
  for (const [settings, cause] of [
    ["fill&clues=112233-2030-301020", "need 6 digits in row 2"],
    ["fill&clues=112233-203010-3010<b>", "have “<” in row 3"],
    ["fill&clues=110010-000000-000000", "have no solution. Row 1 has 1 on top twice"],
    ["fill&clues=000000-000000-000000-t9", "have no solution"],
    ["fill&clues=112233-000000-000000", "have several solutions"],
    ["fill&size=3&grade=hard", "size 3 has only the easy grade"],
    ["neighbours&size=7", "has the sizes 4 and 5"],
  ]) {
    await open(`#/play?mode=${settings}`);
    await expect(page.getByTestId("error")).toContainText(cause);
  }
});
