import { button, clickCell, expect, expectAccessible, expectNoSidewaysScroll, expectPosition, paste, test } from "./fixtures.js";
import { VIEWS } from "./views.js";

// Each view in its fullest states. Search and Explore's tabs have checks of their own.
const STATES = {
  "Explore, by cycle": async (page, open) => {
    await open("#/explore?f=42330&g=21930&show=cycles&open=cycles");
    await page.getByTestId("cycle-sum").waitFor();
  },
  "Explore, too large to draw": async (page, open) => {
    await open(`#/explore?f=${encodeURIComponent("X^64 + X + 1")}&g=${encodeURIComponent("X^64 + 1")}&open=algebra`);
    await page.getByTestId("space-time").waitFor();
  },
  "Explore, with bad text": (page, open) => open("#/explore?f=2*x&g=90"),
  "Share": async (page, open) => {
    await open("#/explore?f=90&g=90");
    await button(page, "Share / embed").click();
    await page.frameLocator("dialog iframe").getByTestId("board").waitFor();
  },
  "The map": (page, open) => open("#/play?map=1"),
  "Play, building": (page, open) => open("#/play?level=16"),
  "Play, finished": async (page, open) => {
    await open("#/play?level=4");
    await clickCell(page, 1, 1);
    await button(page, "Start here").click();
    await page.getByTestId("finish").waitFor();
  },
  "Learn": async (page, open) => {
    await open("#/learn");
    await button(page, "Row 1, column 4").click();
    await button(page.locator("#latin"), "2").click();
  },
  "Lists": async (page, open) => {
    await open("#/explore");
    await button(page, "Pin").click();
    await open("#/lists");
    await button(page, "Compare").click();
    await paste(page.getByLabel("Pairs, one a line"), "150 90\n150 ?\n10850976253656798870 6172933524171347370");
    await button(page, "Read the list").click();
    await page.getByTestId("list-total").waitFor();
  },
};

for (const [colorScheme, width] of [["light", 1400], ["dark", 360]]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });

    for (const [name, reach] of Object.entries(STATES)) {
      test(`${name} passes axe and fits the width`, async ({ page, open }) => {
        await reach(page, open);
        await expectAccessible(page);
        await expectNoSidewaysScroll(page);
      });
    }

    test("every other kind of screen passes axe and fits the width", async ({ page, open }) => {
      test.slow();
      for (const { link, runs, shows } of VIEWS) {
        await test.step(link, async () => {
          await open(link);
          if (runs) await page.getByTestId("search-run").click();
          await page.locator(shows).first().waitFor();
          await expectAccessible(page);
          await expectNoSidewaysScroll(page);
        });
      }
    });
  });
}

test("with reduced motion nothing moves unasked", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("#/explore?f=150&g=90&autoplay=1");
  await clickCell(page, 2, 3);
  await expect(page.getByTestId("play")).toHaveText("Play");
  await expectPosition(page, "2,3");
  await open("#/play?level=2");
  await button(page, "Jump for me").click();
  await button(page, "Show the board").waitFor();
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});
