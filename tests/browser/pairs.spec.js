// Picking a pair: pasted squares, mates and the atlas.
import { button, clickCell, downloaded, expect, expectAccessible, expectNoSidewaysScroll, expectPosition, paste, test, type } from "./fixtures.js";

// The square (slope · r + c) mod order, as a spreadsheet copies it.
const square = (order, slope) =>
  Array.from({ length: order }, (_, r) => Array.from({ length: order }, (_, c) => ((slope * r + c) % order) + 1).join("\t")).join("\n");

async function runAtlas(page, total) {
  await page.getByTestId("search-run").click();
  await expect(page.getByTestId("search-total")).toHaveAttribute("data-value", total, { timeout: 60_000 });
}

async function atlasCell(page, f, g) {
  await expect(page.getByTestId("atlas").locator("canvas")).toHaveAttribute("width");
  const [x, y, pitch] = (await page.getByTestId("atlas").getAttribute("data-grid")).split(",").map(Number);
  return { position: { x: x + (g - 0.5) * pitch, y: y + (f - 0.5) * pitch } };
}

test("two pasted squares of order 15 are explored, reloaded, pinned and played", async ({ page, open }) => {
  await open("#/explore?f=150&g=90");
  await paste(page.getByTestId("rule-f"), square(15, 1));
  await expect(page.getByTestId("error")).toContainText("square of order 15");
  await paste(page.getByTestId("rule-g"), square(15, 2));
  await expect(page.getByTestId("board")).toHaveAttribute("aria-label", /15 by 15/);
  await expect(page).toHaveURL(/g=1%092/);
  await page.reload();
  await expect(page.getByTestId("rule-g")).toHaveValue(square(15, 2));
  await clickCell(page, 2, 1);
  await expectPosition(page, "2,1");
  await button(page, "Pin").click();
  await page.getByRole("link", { name: "Play this pair" }).click();
  await expect(page.getByTestId("board")).toHaveAttribute("aria-label", /15 by 15/);
  await open("#/lists");
  await expect(page.getByText("15 symbols, d = 2")).toBeVisible();
});

test("a slip in a square is pointed at, and the text stays", async ({ page, open }) => {
  await open("#/explore");
  await paste(page.getByTestId("rule-f"), "A B C\nB C C\nC A B");
  await expect(page.getByTestId("error")).toContainText("row 2, column 3");
  await expect(page.getByTestId("error").locator("code")).toHaveText("B C C");
  await expect(page.getByTestId("rule-f")).toHaveValue("A B C\nB C C\nC A B");
});

test("the pair of order 10 opens every panel, and gives way to typed rules", async ({ page, open }) => {
  await open("#/explore?open=algebra,diffusion,keystream,cycles,mates,export");
  await page.getByLabel("Example").selectOption({ label: "Euler's impossible pair, 10 × 10" });
  await expect(page.getByText("none has 10 elements")).toBeVisible();
  await expect(page.getByTestId("mates")).toContainText("No Latin square of order 10 is orthogonal to both");
  expect(String(await downloaded(page, button(page, "Sage snippet")))).toContain("[2, 8, 7, 6, 1, 0, 9, 3, 4, 5]");
  await expectAccessible(page);
  await type(page.getByTestId("rule-f"), "150");
  await type(page.getByTestId("rule-g"), "90");
  await expect(page.getByTestId("board")).toHaveAttribute("aria-label", /4 by 4/);
});

test("one rule alone is offered its mates, longest cycle first", async ({ page, open }) => {
  await open("#/explore?f=21930");
  const first = page.getByTestId("mates").getByRole("button").first();
  await expect(first).toContainText("63 · maximal");
  await expectAccessible(page);
  await first.click();
  await expect(page.getByTestId("rule-g")).not.toHaveValue("");
  await expect(page.locator(".verdict")).toContainText("Maximal");
});

test("the atlas names the pair under the pointer or the cursor, and opens it", async ({ page, open }) => {
  await open("#/search?kind=atlas&rules=linear&q=2&d=8");
  await runAtlas(page, "2730");
  await expect(page.getByText("372 maximal")).toBeVisible();
  const [atlas, readout] = [page.getByTestId("atlas"), page.locator(".atlas-readout")];
  await atlas.hover(await atlasCell(page, 9, 41));
  await expect(readout).toHaveText("Maximal: a cycle of 16,383 of 16,384 cellsf = X⁷ + X⁴ + 1g = X⁷ + X⁶ + X⁴ + 1");
  await atlas.press("+");
  await atlas.press("Home");
  await expect(readout).toContainText("Not orthogonal");
  await atlas.press("ArrowRight");
  const zoomed = await atlas.getAttribute("data-grid");
  await atlas.press("Enter");
  await expect(page.getByTestId("rule-g")).toHaveValue("X^7 + X + 1");
  await page.goBack();
  await expect(atlas).toHaveAttribute("data-grid", zoomed);
  await atlas.click(await atlasCell(page, 3, 1));
  await expect(page.getByTestId("rule-f")).toHaveValue("X^7 + X^2 + 1");
});

test("the atlas has a table and exports", async ({ page, open }) => {
  await open("#/search?kind=atlas&rules=all&d=4");
  await runAtlas(page, "72");
  const text = async (name) => String(await downloaded(page, button(page, name)));
  const cells = (await text("CSV")).trim().split("\n").slice(-16).flatMap((line) => line.split(",").slice(1));
  expect([cells.length, cells.filter((cell) => cell === "63").length]).toEqual([256, 8]);
  expect(await text("SVG")).toContain("72 orthogonal pairs");
  expect(await text("TikZ")).toContain("\\begin{tikzpicture}");
  await button(page, "Table").click();
  await page.getByLabel("Maximal only").check();
  await expect(page.locator("table.pairs tbody tr")).toHaveCount(8);
  await expectAccessible(page);
});

test("an atlas past the limit is refused, and one that is cancelled is partial", async ({ page, open }) => {
  await open("#/search?kind=atlas&rules=all&d=6");
  await expect(page.getByTestId("error")).toContainText("up to 5");
  await open("#/search?kind=atlas&q=3&d=7");
  await page.getByTestId("search-run").click();
  await expect(page.locator(".search-total b")).not.toHaveText("0");
  await page.getByTestId("search-cancel").click();
  await expect(page.getByText(/Partial: stopped at/)).toBeVisible();
  await expect(page.getByTestId("search-total")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a first tap on the atlas names a pair, and a second opens it", async ({ page, open }) => {
    await open("#/search?kind=atlas&rules=all&d=3");
    await runAtlas(page, "8");
    await expectNoSidewaysScroll(page);
    await page.getByTestId("atlas").tap(await atlasCell(page, 3, 1));
    await expect(page.locator(".atlas-readout")).toContainText("f = 150g = 90");
    await page.getByTestId("atlas").tap(await atlasCell(page, 3, 1));
    await expect(page.getByTestId("rule-f")).toHaveValue("150");
  });
});
