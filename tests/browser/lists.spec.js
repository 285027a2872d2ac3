// Lists: reading a list, its table, and the pinned pairs.
import { button, downloaded, expect, expectAccessible, expectNoSidewaysScroll, paste, test, type } from "./fixtures.js";

const rows = (page) => page.locator(".pairs tbody tr");

test("the empty view offers an example, whose table gains the S-box figures", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await open("#/lists");
  await expectAccessible(page);
  await button(page, "Load an example").click();
  await expect(page.getByTestId("list-total")).toHaveAttribute("data-value", "10");
  await expect(page.getByTestId("error")).toHaveCount(0);
  await page.getByLabel("S-box figures").check();
  // A linear map of 4 bits: every one of its 15 components is linear.
  await expect(rows(page).first().locator("td:nth-child(n+7)")).toHaveText(["0", "1", "16", "15", "Explore"]);
  expect(String(await downloaded(page, button(page, "Download CSV"))).split("\n")[0]).toMatch(/nonlinearity.*linear_components/);
  await expectNoSidewaysScroll(page);
});

test("changing the field reads what is in the box now", async ({ page, open }) => {
  await open("#/lists");
  const box = page.getByLabel("Pairs, one a line");
  await type(box, "150 90");
  await button(page, "Read the list").click();
  await expect(rows(page)).toContainText(["GF(2), 3"]);
  await type(box, "x1+x2, x1+2*x2");
  await expect(page.getByText("The box has changed")).toBeVisible();
  await page.getByRole("combobox", { name: "Field" }).selectOption("3");
  await expect(rows(page)).toContainText(["GF(3), 2"]);
  await expect(page.getByText("The box has changed")).toHaveCount(0);
});

test("a pasted list loads around its bad lines, sorts, filters and survives a visit", async ({ page, open }) => {
  await open("#/lists");
  await paste(page.getByLabel("Pairs, one a line"), "My pairs\nf;g\n150;90\n<img src=x>;90\n26010;22185\n90;90\n42330;21930");
  await button(page, "Read the list").click();
  await expect(page.getByTestId("list-total")).toHaveAttribute("data-value", "4");
  await expect(page.getByTestId("error")).toContainText("Line 4");
  await button(page, "Longest cycle").click();
  await expect(rows(page).first()).toContainText("26010");
  await page.getByLabel("Maximal only").check();
  await expect(rows(page)).toHaveCount(1);
  await rows(page).getByRole("link").click();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 15)");
  await page.goBack();
  await expect(rows(page)).toHaveCount(1);
});

test("a list says what it skipped, and how it read a log and an ambiguous rule", async ({ page, open }) => {
  await open("#/lists");
  const lines = ["My <b>pairs</b>", "Rule f: 26010 NL 1: 4 ; Rule g: 22185 NL 2: 4", "[1,1,0,1]; x^3+1", "[1,0,1,1]; x^3+1", ...Array(120).fill("150 ?")];
  await paste(page.getByLabel("Pairs, one a line"), lines.join("\n"));
  await button(page, "Read the list").click();
  await expect(rows(page).first()).toContainText("51");
  await expect(page.locator(".lists .notice")).toHaveText([/Line 2: .*mirrored/, /Line 3: .*descending/]);
  await expect(page.getByTestId("error")).toContainText("120 bad lines");
  await expect(page.getByTestId("error").locator("tbody tr")).toHaveCount(100);
  await page.getByText("Skipped 1 line").click();
  await expect(page.getByRole("cell", { name: "title: My <b>pairs</b>" })).toBeVisible();
  await expectAccessible(page);
});

test("a UTF-16 file of mirrored codes is read, and its export imports again", async ({ page, open }) => {
  await open("#/lists");
  const pick = (name, buffer) => page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "text/plain", buffer });
  await page.getByLabel("Mirrored codes").check();
  await pick("list.txt", Buffer.from("\ufeff39270\t21930\r\n10850976253656798870\t6172933524171347370\r\n", "utf16le"));
  await expect(rows(page).first()).toContainText("42330");
  const shown = await rows(page).locator("td:nth-child(2)").allTextContents();
  const csv = await downloaded(page, button(page, "Download CSV"));
  expect(csv.toString()).not.toMatch(/\d{12}/);
  await pick("again.csv", csv);
  await expect(page.getByTestId("list-total")).toContainText("again.csv");
  await expect(rows(page).locator("td:nth-child(2)")).toHaveText(shown);
});

test("a dropped file is read, and one that is no text is refused", async ({ page, open }) => {
  await open("#/lists");
  const drop = async (text) => {
    const dataTransfer = await page.evaluateHandle((content) => {
      const data = new DataTransfer();
      data.items.add(new File([content], "dropped"));
      return data;
    }, text);
    await page.getByLabel("Pairs, one a line").dispatchEvent("drop", { dataTransfer });
  };
  await drop("PK\x03\x04\x14\0\x06\0");
  await expect(page.getByTestId("error")).toContainText("as CSV");
  await drop("150 90\n");
  await expect(rows(page)).toHaveCount(1);
});

test.describe("with three pins", () => {
  const names = (page) => page.locator(".pins li:not(.unpinned) .pair-name p:first-child");

  test.beforeEach(async ({ page, open }) => {
    await open("#/lists");
    const pairs = [[4, "21930", "42330"], [4, "42330", "21930"], [3, "150", "90"]].map(([d, f, g]) => ({ q: 2, d, f, g }));
    await page.evaluate((pairs) => localStorage.setItem("square-game.pins", JSON.stringify({ format: 1, pairs })), pairs);
    await page.reload();
    await expect(names(page)).toHaveCount(3);
  });

  test("all of them compare side by side, also after a visit to Explore", async ({ page }) => {
    for (const compare of await button(page, "Compare").all()) await compare.click();
    const sums = [/\(1, 63\)/, /\(4, 14\)/, /\(1, 15\)/];
    await expect(page.locator(".compared")).toHaveText(sums);
    await expectAccessible(page);
    await page.locator(".pins").getByRole("link").first().click();
    await expect(page.getByTestId("rule-f")).toHaveValue("21930");
    await page.goBack();
    await expect(page.locator(".compared")).toHaveText(sums);
  });

  test("a double click unpins one, and each comes back in its place", async ({ page }) => {
    const before = await names(page).allTextContents();
    await button(page, "Unpin").first().dblclick();
    await expect(names(page)).toHaveText(before.slice(1));
    await button(page, "Unpin").first().click();
    await expect(names(page)).toHaveCount(1);
    await button(page, "Undo").last().click();
    await button(page, "Undo").click();
    await page.reload();
    await expect(names(page)).toHaveText(before);
  });
});
