// What a teacher and a student do, for the tests of Share, assignments and packages.
import { button, clickCell, expect } from "./fixtures.js";

// The cells of level 1's loop, after the start.
export const LEVEL_ONE = [[2, 3], [3, 1], [3, 2], [2, 1]];

export async function tap(scope, cells) {
  for (const [row, column] of cells) await clickCell(scope, row, column);
}

// The step `latin` asks what ends the row 3, 1, 4.
export const answerLatin = (scope, isRight) => button(scope.locator(".quiz"), isRight ? "2" : "1").click();

export const step = (scope, number) => scope.locator(".steps button").nth(number - 1);
export const expectStars = (scope, number, stars) => expect(step(scope, number)).toHaveAccessibleName(stars === null ? /not finished$/ : new RegExp(`${stars} of 3 stars$`));
export const shared = (page, name) => page.getByRole("textbox", { name, exact: true });

// How far a frame's content passes its lower edge, in pixels.
export const overflow = (frame) => frame.locator("#app").evaluate((app) => Math.floor(app.getBoundingClientRect().bottom) - innerHeight);
