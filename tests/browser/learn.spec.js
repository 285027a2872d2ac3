import { button, clickCell, expect, test } from "./fixtures.js";

test("every question has one right answer, and explains each of the others", async ({ page, open }) => {
  await open("#/learn");
  await expect(page.locator(".quiz")).toHaveCount(11);
  for (const quiz of await page.locator(".quiz").all()) {
    const feedback = [];
    for (const option of await quiz.getByRole("button").all()) {
      await option.click();
      feedback.push(await quiz.getByRole("status").textContent());
    }
    expect(feedback.filter((text) => text.startsWith("✓"))).toHaveLength(1);
    expect(feedback.filter((text) => text.length < 25)).toEqual([]);
  }
});

test("every figure responds when it is poked", async ({ page, open }) => {
  await open("#/learn");
  const pokes = ["Jump", "Not Latin", "Not orthogonal", "Cell 1 is 0. Change it", "A pair", "Swap for me", "9 × 9", "+ x₂", "+ X", "Jump", "Long cycle"];
  for (const [step, poke] of pokes.entries()) {
    const figure = page.locator(".figure").nth(step);
    const before = await figure.textContent();
    await button(figure, poke).first().click();
    await expect(figure, `step ${step + 1}`).not.toHaveText(before);
  }
});

test("the numbers 1 to 8 open the topics that they first had", async ({ page, open }) => {
  const topics = ["jump", "latin", "orthogonal", "automaton", "square", "cycles", "polynomials", "cryptography"];
  for (const [index, topic] of topics.entries()) {
    await open(`#/learn?step=${index + 1}&embed=1`);
    await expect(page.locator(".step")).toHaveId(topic);
  }
});

test("stacked squares show their paths merging", async ({ page, open }) => {
  await open("#/learn?step=orthogonal&embed=1");
  await button(page, "Stack them").click();
  await expect(page.locator(".says")).toContainText("on 1 cell");
  await button(page, "Not orthogonal").click();
  await expect(page.locator(".says")).toContainText("on 4 cells, so their paths merge");
});

test("swaps change the cycles by one, and an even number of them sorts the board", async ({ page, open }) => {
  await open("#/learn?step=cycles&embed=1");
  await clickCell(page, 1, 1);
  await clickCell(page, 2, 2);
  await expect(page.locator(".says")).toContainText("1 swap, 1 cycle.");
  for (let swap = 0; swap < 15; swap++) await button(page, "Swap for me").click();
  await expect(page.locator(".says")).toContainText("16 swaps, 16 cycles. Every cell names itself");
});

test("the perfect boards are perfect, and the remainders come round with the longest cycle", async ({ page, open }) => {
  await open("#/learn?step=symbols&embed=1");
  for (const side of [5, 9]) {
    await button(page, `${side} × ${side}`).click();
    await expect(page.locator(".says")).toContainText(`One cycle visits all ${side * side} cells`);
  }
  await open("#/learn?step=primitive&embed=1");
  for (const [variant, jumps] of [["Primitive", 15], ["Not primitive", 14]]) {
    await button(page, variant).click();
    for (let jump = 0; jump < jumps; jump++) {
      await expect(page.locator(".says")).not.toContainText("home");
      await button(page, "Jump").click();
    }
    await expect(page.locator(".says")).toContainText(`home after ${jumps} jumps`);
  }
});

test("a step has its own link, and embeds alone", async ({ page, open }) => {
  await open("#/learn?step=6");
  await expect(page.getByRole("heading", { name: "Cycles, and the perfect score" })).toBeInViewport();
  await open("#/learn?step=latin&embed=1");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Latin squares"]);
  await expect(page.getByRole("navigation")).toHaveCount(0);
});
