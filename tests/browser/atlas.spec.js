// The Atlas tab of Search.
import { button, downloaded, expect, expectAccessible, expectNoSidewaysScroll, test } from "./fixtures.js";

const finished = (page, total) => expect(page.getByTestId("search-total")).toHaveAttribute("data-value", total, { timeout: 60_000 });

async function atlasCell(page, f, g) {
  await expect(page.getByTestId("atlas").locator("canvas")).toHaveAttribute("width");
  const [x, y, pitch] = (await page.getByTestId("atlas").getAttribute("data-grid")).split(",").map(Number);
  return { position: { x: x + (g - 0.5) * pitch, y: y + (f - 0.5) * pitch } };
}

test("the atlas names the pair under the pointer or the cursor, and opens it", async ({ page, open }) => {
  await open("#/search?kind=atlas&rules=linear&q=2&d=8");
  await finished(page, "2730");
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

test("the atlas exports, and its table is still open after a visit to Explore", async ({ page, open }) => {
  await open("#/search?kind=atlas&rules=all&d=4");
  await finished(page, "72");
  const text = async (name) => {
    await page.locator(".search-answer .popup > button").click();
    return String(await downloaded(page, button(page, name)));
  };
  const [header, ...lines] = (await text("CSV")).trimEnd().split("\n").map((line) => line.split(","));
  expect([header[0], header.length, header.at(-1), lines.length]).toEqual(["f \\ g", 18, "source", 16]);
  expect(lines.flatMap((line) => line.slice(1, 17)).filter((cell) => cell === "63")).toHaveLength(8);
  expect(await text("SVG")).toContain("72 orthogonal pairs");
  expect(await text("TikZ")).toContain("\\begin{tikzpicture}");

  await button(page, "Table").click();
  await page.getByLabel("Maximal only").check();
  const rows = page.locator("table.pairs tbody tr");
  await expect(rows).toHaveCount(8);
  await expectAccessible(page);
  await rows.first().getByRole("link").click();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 63)");
  await page.goBack();
  await expect(rows).toHaveCount(8);
});

test("an atlas past the limit is refused, and one that is cancelled is partial", async ({ page, open }) => {
  await open("#/search?kind=atlas&rules=all&d=6");
  await expect(page.getByTestId("error")).toContainText("up to 5");
  await open("#/search?kind=atlas&q=3&d=7");
  await page.getByTestId("search-run").click();
  await expect(page.locator(".search-answer h2 b")).toHaveText(/[1-9]/);
  await page.getByTestId("search-cancel").click();
  await expect(page.getByText(/Partial: stopped at/)).toBeVisible();
  await expect(page.getByTestId("search-total")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("a first tap on the atlas names a pair, and a second opens it", async ({ page, open }) => {
    await open("#/search?kind=atlas&rules=all&d=3");
    await finished(page, "8");
    await expectNoSidewaysScroll(page);
    await page.getByTestId("atlas").tap(await atlasCell(page, 3, 1));
    await expect(page.locator(".atlas-readout")).toContainText("f = 150g = 90");
    await page.getByTestId("atlas").tap(await atlasCell(page, 3, 1));
    await expect(page.getByTestId("rule-f")).toHaveValue("150");
  });
});
