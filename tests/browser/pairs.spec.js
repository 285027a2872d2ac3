// Picking a pair: pasted and dropped squares, mates, and the rules' switches.
import { chooseExample, cycleSum, openTab, pastePair, progress, square, verdict } from "./explore.js";
import { button, clickCell, expect, expectAccessible, expectPosition, paste, test, type } from "./fixtures.js";

const boxes = (page) => Promise.all(["rule-f", "rule-g"].map((hook) => page.getByTestId(hook).inputValue()));
const spaced = (grid) => grid.replaceAll("\t", " ");

async function drop(page, text) {
  const dataTransfer = await page.evaluateHandle((content) => {
    const data = new DataTransfer();
    data.items.add(new File([content], "squares.txt"));
    return data;
  }, text);
  await page.getByTestId("board").dispatchEvent("drop", { dataTransfer });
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
  await expect(button(page, "Pin")).toHaveAttribute("aria-pressed", "true");
  await page.getByRole("link", { name: "Play this pair" }).click();
  await expect(page).toHaveURL(/#\/play\?.*f=1,2,3/);
});

test("a slip in a square is pointed at, and the text stays", async ({ page, open }) => {
  await open("#/explore");
  await paste(page.getByTestId("rule-f"), "A B C\nB C C\nC A B");
  await expect(page.getByTestId("error")).toContainText("row 2, column 3");
  await expect(page.getByTestId("error").locator("code")).toHaveText("B C C");
  await expect(page.getByTestId("rule-f")).toHaveValue("A B C\nB C C\nC A B");
});

test("two squares in one box, or in a dropped file, fill both boxes", async ({ page, open }) => {
  await open("#/explore?f=150&g=90");
  await paste(page.getByTestId("rule-g"), `${square(5, 1)}\n\n${square(5, 2)}`);
  await expect.poll(() => boxes(page)).toEqual([square(5, 1), square(5, 2)].map(spaced));
  await expect(verdict(page)).toContainText("of 25 cells");
  await drop(page, `${square(7, 3)}\n\n${square(7, 1)}\n`);
  await expect.poll(() => boxes(page)).toEqual([square(7, 3), square(7, 1)].map(spaced));
  await drop(page, "abA\nbAa\nAab\n\nabA\nAab\nbAa");
  await expect(page.getByText(/lower-case letters were counted first/)).toBeVisible();
  await drop(page, "PK\x03\x04\x14\0\x06\0");
  await expect(page.getByTestId("error")).toContainText("as CSV");
});

test("more than two squares are a family, each of whose pairs opens", async ({ page, open }) => {
  await open("#/explore?f=150&g=90");
  await drop(page, [1, 2, 3].map((slope) => square(5, slope)).join("\n\n"));
  const family = page.getByTestId("family");
  await expect(family).toContainText("A family of 3 mutually orthogonal squares");
  await expect(family.getByRole("button")).toHaveCount(6);
  await expect(page.getByTestId("error")).toHaveCount(0);
  await expectAccessible(page);
  // (r + c, 2r + c) over GF(5) has the matrix [1 1; 2 1], of order 12.
  await expect(family.getByRole("button").first()).toHaveText("12");
  await family.getByRole("button").first().click();
  await expect(verdict(page)).toContainText("12 of 25 cells");
  await page.goBack();
  await expect(family).toBeVisible();
});

test("a field that squares brought leaves with them, and one that was chosen stays", async ({ page, open }) => {
  const typePair = async () => {
    await type(page.getByTestId("rule-f"), "150");
    await type(page.getByTestId("rule-g"), "90");
  };
  const reading = page.getByTestId("reading-menu");
  for (const arrive of [
    () => open("#/explore").then(() => pastePair(page, square(5, 1), square(5, 2))),
    () => open(`#/explore?q=5&d=2&f=${encodeURIComponent(square(5, 1))}&g=${encodeURIComponent(square(5, 2))}`),
    () => open(`#/explore?f=${encodeURIComponent(square(5, 1))}`).then(() => page.locator(".mate-list button").first().click()),
  ]) {
    await arrive();
    await expect(reading).toHaveText("Order 5");
    await typePair();
    await expect(reading).toHaveText("GF(2), d = 3");
    await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 15)");
  }
  await reading.click();
  await page.getByLabel("Field").selectOption("3");
  await typePair();
  await expect(reading).toContainText("GF(3)");
});

test("a pasted square shows no formula until it is asked for", async ({ page, open }) => {
  await open(`#/explore?f=${encodeURIComponent(square(5, 1))}&g=${encodeURIComponent(square(5, 2))}&open=rules`);
  await expect(page.getByText("Latin square of order 5").first()).toBeVisible();
  await expect(page.locator("main")).not.toContainText("x₁");
  await page.getByText("The formula of square g").click();
  await expect(page.getByText("g = 2x₁ + x₂")).toBeVisible();
});

test("the pair of order 10 opens every tab", async ({ page, open }) => {
  await open("#/explore?open=algebra,rules,diffusion,keystream,cycles,mates,export");
  await chooseExample(page, "Euler's impossible pair, 10 × 10");
  await expect(page.getByText("none has 10 elements")).toBeVisible();
  await expect(page.getByTestId("mates")).toContainText("No Latin square of order 10 is orthogonal to both", { timeout: 30_000 });
  await expectAccessible(page);
});

test("one rule alone is offered its mates, longest cycle first", async ({ page, open }) => {
  await open("#/explore?f=21930");
  const first = page.locator(".mate-list button").first();
  await expect(first).toContainText("63 · maximal");
  await expect(page.getByTestId("mates")).toContainText("proved");
  await expectAccessible(page);
  await first.click();
  await expect(verdict(page)).toContainText("Maximal");
});

test("a square's mates are small squares, inside their buttons and with no code", async ({ page, open }) => {
  await open(`#/explore?f=${encodeURIComponent(square(5, 1))}`);
  await expect(page.getByTestId("mates")).toContainText("proved");
  for (const mate of await page.locator(".mate-list button").all()) {
    await expect(mate.locator("canvas")).toHaveAttribute("width");
    expect(await mate.evaluate((it) => it.scrollWidth <= it.clientWidth && it.scrollHeight <= it.clientHeight)).toBe(true);
    await expect(mate).not.toContainText(/\d{6}/);
  }
  await expect(page.locator(".mate-list button")).toHaveCount(12);
});

test("a flip in one rule makes two cells clash, and a safe flip in both leads where it says", async ({ page, open }) => {
  await open("#/explore?f=26010&g=38250");
  await openTab(page, "Rules");
  const flip = page.getByRole("switch", { name: "f at 11" });
  await flip.press("Space");
  // x1 + x2 + x2·x3 + x4 becomes x1 + x2 + x4.
  await expect(page.getByTestId("rule-f")).toHaveValue("42330");
  await expect(flip).toBeChecked();
  await expect(flip).toBeFocused();
  await expect(verdict(page)).toContainText(/Not orthogonal.*Cells \(\d,\d\) and \(\d,\d\) both read/);
  await flip.press("Space");
  await button(page, "Flip both at 10: safe, longest cycle 63").click();
  await expect(verdict(page)).toContainText("63 of 64 cells");
  await expect(progress(page)).toHaveText("At the start, with period 63");
  await expectAccessible(page);
});
