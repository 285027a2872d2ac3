import { button, expect, expectNoSidewaysScroll, test } from "./fixtures.js";

// Sums and labels are tied with no-break spaces, which these matchers read as plain ones.
const says = (page) => page.locator(".says").last();
const cell = (page, row, column) => page.getByRole("row").nth(row - 1).getByRole("gridcell").nth(column - 1);

test("every question has one right answer, and explains each of the others", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open("#/learn");
  await expect(page.locator(".quiz")).toHaveCount(17);
  for (const quiz of await page.locator(".quiz").all()) {
    const feedback = [];
    for (const option of await quiz.getByRole("button").all()) {
      await option.dispatchEvent("click");
      await expect(option).toHaveAttribute("aria-pressed", "true");
      feedback.push(await quiz.getByRole("status").textContent());
    }
    expect(feedback.filter((text) => text.startsWith("Right."))).toHaveLength(1);
    expect(feedback.filter((text) => text.length < 25)).toEqual([]);
  }
  await expectNoSidewaysScroll(page);
});

test("answers outlast a reload, and tick their steps", async ({ page, open }) => {
  await open("#/learn");
  await button(page.locator("#latin"), "2").click();
  await page.reload();
  await expect(page.locator("#latin .feedback")).toContainText("Right.");
  await expect(page.getByRole("link", { name: /: answered$/ })).toHaveText([/Latin squares/]);
});

test("an assignment's step says what earns three stars, and gives no saved answer away", async ({ page, open }) => {
  await open("#/learn?step=latin&embed=1");
  await button(page, "2").click();
  await open("#/play?levels=latin");
  await expect(page.locator(".quiz")).toContainText("Only a right first answer earns three stars.");
  await expect(page.locator(".feedback")).toBeEmpty();
});

// Each sentence was worked out on paper from the step's own text.
for (const [step, pokes, sentence] of [
  ["jump", ["Jump"], "This cell reads 2, 3."],
  ["latin", ["Not Latin"], "more than once in a row"],
  ["orthogonal", ["Not orthogonal"], "4 cells read 4, 1, so their paths merge"],
  ["automaton", ["Slide the window", "Bit 2 is 0. Flip it"], "1 + 1 + 1 = 3 is odd, so f writes 1"],
  ["bits", ["Bit 2 is 0. Flip it"], "add 1, add 2: that makes 4"],
  ["square", [[2, 3]], "f writes 1 1, which spells 4"],
  ["ends", ["Last"], "Both ends count"],
  ["pair", [[3, 2]], "f writes 0 0, which spells 1. g writes 1 1, which spells 4"],
  ["cycles", ["Another board"], "4 loops. The longest visits 21 of the 64 cells"],
  ["symbols", ["5 × 5", [4, 5]], "f writes 2, which spells 3. g writes 1, which spells 2"],
  ["perfect", [], "One loop visits all 25 cells"],
  ["perfect", ["9 × 9", "Open it into a ring"], "One loop visits all 81 cells"],
  ["wider", [[6, 2]], "f writes 0 0 1, which spells 5"],
  ["polynomials", ["X", [3, 1]], "f writes 1 1 0, which spells 4"],
  ["factors", [], "They share 1 + X, so labels repeat"],
  ["factors", ["X"], "They share no factor"],
  ["pattern", [[2, 1]], "The sum spells row 1, column 2"],
  ["primitive", Array(15).fill("Jump"), "home after 15 jumps"],
  ["primitive", ["Not maximal", ...Array(14).fill("Jump")], "home after 14 jumps"],
  ["cryptography", ["Long loop"], "repeat after 63 jumps"],
]) {
  test(`the figure of ${step} says "${sentence}"`, async ({ page, open }) => {
    await open(`#/learn?step=${step}&embed=1`);
    for (const poke of pokes) {
      await (Array.isArray(poke) ? cell(page, ...poke).click() : button(page.locator(".figure"), poke).first().click());
    }
    await expect(says(page)).toContainText(sentence);
  });
}

test("a step has its own link, and the released numbers open the topics that they first had", async ({ page, open }) => {
  await open("#/learn?step=6");
  await expect(page.getByRole("heading", { name: "The best score", exact: true })).toBeInViewport();
  const topics = ["jump", "latin", "orthogonal", "automaton", "square", "cycles", "polynomials", "cryptography", "symbols", "factors", "primitive"];
  for (const [index, topic] of topics.entries()) {
    await open(`#/learn?step=${index + 1}&embed=1`);
    await expect(page.locator(".step")).toHaveId(topic);
  }
  await expect(page.getByRole("navigation")).toHaveCount(0);
});
