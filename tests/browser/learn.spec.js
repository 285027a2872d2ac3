import { button, expect, test } from "./fixtures.js";

test("every question has one right answer, and explains each of the others", async ({ page, open }) => {
  await open("#/learn");
  await expect(page.locator(".quiz")).toHaveCount(8);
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
  const pokes = ["Jump", "Not Latin", "Not orthogonal", "Cell 1 is 0. Change it", null, "Another board", "+ X", "Long cycle"];
  for (const [step, poke] of pokes.entries()) {
    const figure = page.locator(".figure").nth(step);
    const before = await figure.textContent();
    await (poke ? button(figure, poke).first() : figure.getByTestId("board")).click();
    await expect(figure, `step ${step + 1}`).not.toHaveText(before);
  }
});

test("a step has its own link, and embeds alone", async ({ page, open }) => {
  await open("#/learn?step=6");
  await expect(page.getByRole("heading", { name: "Cycles, and the perfect score" })).toBeInViewport();
  await open("#/learn?step=latin&embed=1");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Latin squares"]);
  await expect(page.getByRole("navigation")).toHaveCount(0);
});
