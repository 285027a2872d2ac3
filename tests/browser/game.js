// What the tests of Play have in common.
import { clickCell, expect } from "./fixtures.js";

export const sentence = (scope) => scope.locator(".round .sentence p").first();
export const expectStars = (scope, count) => expect(scope.getByTestId("finish").getByRole("img", { name: `${count} of 3 stars` })).toBeVisible();
export const savedStars = (page) => page.evaluate(() => JSON.parse(localStorage["square-game.progress"] ?? "{}").stars ?? {});
export const tile = (scope, row, column) => scope.getByRole("row").nth(row - 1).getByRole("gridcell").nth(column - 1);

// Stores these stars, unless the page has some already.
export const withStars = (page, stars) => page.addInitScript((text) => (localStorage["square-game.progress"] ??= text), JSON.stringify({ format: 1, stars }));

// `cells` is as in "2,3 3,1".
export async function tapAll(scope, cells, tap = clickCell) {
  for (const cell of cells.split(" ")) await tap(scope, ...cell.split(",").map(Number));
}

// Asks for each hint, has it shown and has it played, until the round is over.
export async function finishByHints(page) {
  await page.getByTestId("hint").focus();
  await expect(async () => {
    for (let presses = 0; presses < 30; presses++) await page.keyboard.press("h");
    await expect(page.getByTestId("finish")).toBeVisible({ timeout: 1 });
  }).toPass({ intervals: [0] });
}
