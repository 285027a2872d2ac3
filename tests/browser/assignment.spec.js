// An assignment, as students who open its link meet it.
import { LEVEL_ONE, answerLatin, expectStars, step, tap } from "./course.js";
import { button, downloaded, expect, expectAccessible, expectNoSidewaysScroll, expectPosition, test, type } from "./fixtures.js";

test("an assignment resumes, and ends on a results card that keeps its name", async ({ page, open }) => {
  const link = "#/play?levels=1,latin,4-easy-7&heading=Week%203&pass=40";
  await open(link);
  await tap(page, LEVEL_ONE);
  await button(page, "Next").click();
  await answerLatin(page, false);
  await expect(page.locator(".quiz .feedback")).not.toBeEmpty();
  await expectStars(page, 2, null);

  await page.goto("about:blank");
  await open(link);
  await answerLatin(page, true);
  await expectStars(page, 2, 1);
  await button(page, "Next").click();
  await page.getByTestId("puzzle").waitFor();
  await button(page, "Skip").click();
  const results = page.getByTestId("results");
  await expect(results).toHaveAttribute("data-value", "4");
  await expect(results).toContainText("44%, which reaches the pass mark of 40%");

  await type(page.getByLabel("Your name"), "<b>Ada </b>");
  await results.getByRole("button", { name: /Latin squares/ }).click();
  await step(page, 4).click();
  await expect(page.getByLabel("Your name")).toHaveValue("<b>Ada </b>");
  const card = (await downloaded(page, button(page, "Save as a file"))).toString();
  expect(card).toMatch(/^Week 3 · \S+\nName: <b>Ada <\/b>\n1\. .*: 3 of 3 stars\n2\. Learn: Latin squares: 1 of 3 stars\n3\. .*: not finished\n4 of 9 stars\n/);
  await page.setViewportSize({ width: 360, height: 640 });
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test("an attempt shares nothing with free play or with the next student, and outlasts an edit", async ({ page, open }) => {
  await open("#/play?level=1");
  await tap(page, LEVEL_ONE.slice(0, 2));
  await open("#/play?levels=latin,1");
  await answerLatin(page, true);
  await step(page, 2).click();
  await expectPosition(page, "2,1");
  await tap(page, LEVEL_ONE.slice(0, 1));

  const turnOf = async (name) => {
    await button(page, "Who is playing?").click();
    await button(page, name).click();
  };
  await turnOf("Someone else");
  await expectStars(page, 1, null);
  await step(page, 2).click();
  await expectPosition(page, "2,1");
  await tap(page, LEVEL_ONE);
  await expectStars(page, 2, 3);

  await turnOf("Student 1");
  await open("#/play?levels=1,2,latin");
  await expectStars(page, 3, 3);
  await expectStars(page, 1, null);
  await expectPosition(page, "2,3");
  await open("#/play?level=1");
  await expectPosition(page, "3,1");
});

test("on a phone, Next opens the next item from its top", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open("#/play?levels=latin,orthogonal");
  await answerLatin(page, true);
  await button(page, "Next").scrollIntoViewIfNeeded();
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await button(page, "Next").click();
  await expect(step(page, 2)).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});
