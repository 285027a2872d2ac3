// The researcher's bench: the folding panels, exports, imported lists and pins.
import { button, downloaded, expect, expectAccessible, paste, test } from "./fixtures.js";

const rows = (page) => page.locator(".pairs tbody tr");

test("the panels derive the cycles, and measure the S-box and the keystream", async ({ page, open }) => {
  await open("#/explore?f=42330&g=21930");
  await page.getByText("Algebra", { exact: true }).click();
  await expect(page.getByText("h = X⁶ + X⁴ + 1")).toBeVisible();
  await expect(page.getByText("(X³ + X + 1)²: order 14")).toBeVisible();
  await expect(page.getByRole("table", { name: "Sylvester matrix" }).locator("tr").first()).toHaveText("110100");

  await open("#/explore?f=X^64+X^33+1&g=X^64+X^17+X^15+1&open=algebra");
  await expect(page.getByText("minimal = χ, irreducible")).toBeVisible();
  await expect(page.getByText(`(χ): order ${(2n ** 128n - 1n).toLocaleString("en")}`)).toBeVisible();

  await open("#/explore?f=150&g=90&start=1,2&open=diffusion,keystream");
  await expect(page.getByRole("row", { name: "Linear components" })).toContainText("15");
  await expect(page.getByText("This is not a secure generator.")).toBeVisible();
  const bytes = await downloaded(page, button(page, "Download 64 KiB"));
  expect([bytes.length, bytes[0], bytes[1]]).toEqual([65536, 0x97, 0x3f]);
});

test("every export names the pair and the convention", async ({ page, open }) => {
  await open("#/explore?f=26010&g=22185&open=export");
  const report = JSON.parse(await downloaded(page, button(page, "Report JSON")));
  expect(report).toMatchObject({ format: 1, f: { code: "26010" }, longest: "47", linear: null });
  for (const name of ["Sage snippet", "Board SVG", "Squares TikZ", "Squares CSV", "Trajectory CSV", "Cycle sum CSV", "SVG"]) {
    const text = (await downloaded(page, button(page, name))).toString();
    expect(text, name).toMatch(/f = 26010 and g = 22185[^]*standard Wolfram/);
    expect(text, name).toMatch(/The Square Game \d+\.\d+/);
    if (name.endsWith("CSV")) expect(text, name).not.toMatch(/^"?#/m);
    if (!name.endsWith("SVG")) continue;
    const faults = await page.evaluate((svg) => new DOMParser().parseFromString(svg.replace(/ style="[^"]*"/g, ""), "image/svg+xml").querySelectorAll("parsererror").length, text);
    expect(faults, name).toBe(0);
  }
  for (const name of ["Board PNG", "PNG"]) {
    const png = await downloaded(page, button(page, name));
    expect([png.subarray(1, 4).toString(), png.readUInt32BE(16) > 1000]).toEqual(["PNG", true]);
  }
});

test("the keystream command holds whole rules, and Cite gives BibTeX", async ({ page, open }) => {
  const f = encodeURIComponent("(1 + x1 + x2 + x3)^15 + (2 + x1 + 3*x2 + 7*x3)^15 + (5 + x1 + 9*x2 + 4*x3)^15");
  await open(`#/explore?q=16&f=${f}&g=x1%2Bx3&open=keystream,cite`);
  await expect(page.getByLabel("An endless stream")).toHaveValue(/^oca stream '[^'…]{3001,}' 'X\^2 \+ 1' --q 16 --d 3 --start \d+,\d+$/);
  await expect(page.getByLabel("The paper, for")).toHaveValue(/^@misc[^]*Luca Mariot[^]*2203\.02726/);
  await expect(page.getByLabel("The program, for")).toHaveValue(/version \d+\.\d+\.\d+/);
  await expectAccessible(page);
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

test("pins survive a reload, and two compare side by side", async ({ page, open }) => {
  for (const pair of ["f=21930&g=42330", "f=42330&g=21930"]) {
    await open(`#/explore?${pair}`);
    await button(page, "Pin").click();
  }
  await open("#/lists");
  await page.reload();
  await expect(button(page, "Compare")).toHaveCount(2);
  for (const compare of await button(page, "Compare").all()) await compare.click();
  await expect(page.locator(".comparison .big")).toHaveText(["63", "14"]);
  await button(page, "Unpin").first().click();
  await expect(button(page, "Compare")).toHaveCount(1);
  await button(page, "Undo unpin").click();
  await expect(button(page, "Compare")).toHaveCount(2);
});
