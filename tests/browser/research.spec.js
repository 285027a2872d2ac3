// Explore's research tabs: the algebra, the S-box, the keystream, and the files.
import { openTab } from "./explore.js";
import { button, downloaded, expect, expectAccessible, test } from "./fixtures.js";

test("the tabs derive the cycles, and measure the S-box and the keystream", async ({ page, open }) => {
  await open("#/explore?f=42330&g=21930");
  await openTab(page, "Algebra");
  await expect(page.getByText("h = X⁶ + X⁴ + 1")).toBeVisible();
  await expect(page.getByText("(X³ + X + 1)²: order 14")).toBeVisible();
  await expect(page.getByRole("table", { name: "Sylvester matrix" }).locator("tr").first()).toHaveText("110100");

  await open("#/explore?f=X^64+X^33+1&g=X^64+X^17+X^15+1&open=algebra");
  await expect(page.getByText("minimal = χ, irreducible")).toBeVisible();
  await expect(page.getByText(`(χ): order ${(2n ** 128n - 1n).toLocaleString("en")}`)).toBeVisible();

  // Every nonzero combination of a linear map's 14 outputs is linear.
  await open("#/explore?f=X^7+X+1&g=X^7+1&open=diffusion");
  await expect(page.getByRole("row", { name: "Linear components" })).toContainText("16,383", { timeout: 30_000 });

  await open("#/explore?f=150&g=90&start=1,2&open=keystream");
  const bytes = await downloaded(page, button(page, "Download 64 KiB"));
  expect([bytes.length, bytes[0], bytes[1]]).toEqual([65536, 0x97, 0x3f]);
});

test("the files hold the squares, the array and the S-box, and name the pair", async ({ page, open }) => {
  const text = async (name) => String(await downloaded(page, button(page, name)));
  await open("#/explore?f=150&g=90&open=export");
  expect(JSON.parse(await text("Report JSON"))).toMatchObject({ format: 1, f: { code: "150" }, longest: "15" });
  for (const name of ["Sage snippet", "Squares TikZ", "Squares CSV", "Trajectory CSV", "Cycle sum CSV"]) {
    const file = await text(name);
    expect(file, name).toMatch(/f = 150 and g = 90[^]*standard Wolfram[^]*The Square Game \d+\.\d+/);
    if (name.endsWith("CSV")) expect(file, name).not.toMatch(/^"?#/m);
  }
  expect(await text("Squares as text")).toMatch(/^1 4 3 2$/m);
  expect(await text("Squares LaTeX")).toContain("1 & 4 & 3 & 2");
  expect(await text("Orthogonal array")).toMatch(/^1,2,4,2\b/m);
  expect(await text("S-box table")).toMatch(/^0,\s*5,/);
});

test("the keystream command holds whole rules, and Cite gives BibTeX", async ({ page, open }) => {
  const f = encodeURIComponent("(1 + x1 + x2 + x3)^15 + (2 + x1 + 3*x2 + 7*x3)^15 + (5 + x1 + 9*x2 + 4*x3)^15");
  await open(`#/explore?q=16&f=${f}&g=x1%2Bx3&open=keystream`);
  await expect(page.getByLabel("An endless stream")).toHaveValue(/^oca stream '[^'…]{3001,}' 'X\^2 \+ 1' --q 16 --d 3 --start \d+,\d+$/);
  await button(page, "Cite").click();
  await expect(page.getByLabel("BibTeX")).toBeInViewport();
  await expect(page.getByLabel("BibTeX")).toHaveValue(/^@article[^]*Mariot[^]*2203\.02726[^]*version \d+\.\d+\.\d+/);
  await expectAccessible(page);
});
