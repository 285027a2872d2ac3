import { readFileSync } from "node:fs";
import { button, downloaded, expect, expectAccessible, expectNoSidewaysScroll, test, type } from "./fixtures.js";

const reference = (name) =>
  readFileSync(new URL(`../data/${name}`, import.meta.url), "utf8").trim().split(/\r?\n/).slice(1).map((line) => line.split(","));

const total = (page) => page.getByTestId("search-total");
const rows = (page) => page.locator("table.pairs tbody tr");
const exported = (page) => saved(page, page.locator(".search-answer"), "JSON");

// The text of one item of the download menu within `scope`.
async function saved(page, scope, item) {
  await scope.locator(".popup > button").click();
  return String(await downloaded(page, button(scope, item)));
}

// The table behind a chart.
async function chartRows(page, hook) {
  const plot = page.locator(".plot", { has: page.getByTestId(hook) });
  await plot.locator(".popup > button").click();
  await plot.getByText(/table/i).first().click();
  return plot.locator("tbody tr");
}

async function finished(page, expected) {
  await expect(total(page)).toHaveAttribute("data-value", expected ?? /\d/, { timeout: 90_000 });
  await expect(page.getByTestId("search-cancel")).toBeDisabled();
}

// Gives the page this many cores, and keeps its workers in `window.workers`.
function watchWorkers(page, cores) {
  return page.addInitScript((cores) => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
    window.workers = [];
    window.Worker = class extends Worker {
      constructor(url) {
        super(url);
        window.workers.push(this);
      }

      terminate() {
        this.ended = true;
        super.terminate();
      }
    };
  }, cores);
}

test("a quick search runs on arrival, and gives the three counts beside print", async ({ page, open }) => {
  await open("#/search?kind=linear&q=2&d=16");
  await finished(page, "8893726");
  expect(JSON.parse(await exported(page))).toEqual({
    format: 1, version: expect.any(String), q: 2, d: 16, ordered: "8893726", half_descending: "4447563", half_ascending: "4446163",
  });
  await expect(page.getByRole("row", { name: /Descending half/ }).getByRole("img", { name: "agrees" })).toBeVisible();
  await expect(page.getByText("The list is cut")).toContainText("the first 5,000");
  await expect(page.getByText("oca linear --q 2 --d 16 --list")).toBeVisible();
});

test("every field's kernel gives the reference counts", async ({ page, open }) => {
  const largest = { 2: "13", 3: "7", 4: "3", 5: "4", 7: "3" };
  for (const [q, d, ordered] of reference("linear-counts.csv").filter(([q, d]) => largest[q] === d)) {
    await open(`#/search?kind=linear&q=${q}&d=${d}`);
    await finished(page, ordered);
  }
});

test("the census filters and sorts, opens a row in Explore, and is still there after", async ({ page, open }) => {
  await open("#/search?kind=census&d=5");
  await finished(page, "1704");
  const bars = reference("longest-cycle-histogram.csv").filter(([d]) => d === "5");
  expect(JSON.parse(await exported(page)).longest_cycles).toEqual(bars.map(([, length, count]) => ({ length, count })));

  await page.getByTestId("histogram").press("End");
  await page.getByTestId("histogram").press("Enter");
  await expect(page.getByText("36 pairs, page 1 of 2")).toBeVisible();
  await page.getByRole("combobox", { name: "Kind" }).selectOption({ label: "Nonlinear" });
  await expect(rows(page)).toHaveCount(12);
  await button(page, "f").click();
  const codes = (await rows(page).locator("td:nth-child(2)").allTextContents()).map(Number);
  expect(codes).toEqual(codes.toSorted((a, b) => a - b));

  await rows(page).first().getByRole("link").click();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 255)");
  await page.goBack();
  await expect(total(page)).toHaveAttribute("data-value", "1704");
  await expect(rows(page)).toHaveCount(12);
});

test("the census of d = 6 keeps every maximal pair, and draws the box plots", async ({ page, open }) => {
  await open("#/search?kind=census&d=6");
  await finished(page, "533480");
  await expect(page.getByText("oca census --d 6 --list")).toBeVisible();
  const boxes = await chartRows(page, "box-plots");
  await expect(boxes).toHaveCount(4);
  await expect(boxes.last().locator("td")).toHaveText(["6", "census", "533,480", "4", "481", "620", "796", "1,023"]);

  // The list is cut, but the histogram counts every pair of the kind: 680 of them are affine.
  const bars = await chartRows(page, "histogram");
  const charted = () => bars.evaluateAll((all) => all.reduce((sum, bar) => sum + Number(bar.cells[1].textContent.replace(",", "")), 0));
  for (const [label, pairs] of [["Linear or affine", 680], ["Nonlinear", 533480 - 680]]) {
    await page.getByRole("combobox", { name: "Kind" }).selectOption({ label });
    await expect.poll(charted).toBe(pairs);
  }
  await page.getByLabel("Maximal only").check();
  await expect(page.getByText("1,840 pairs, page 1")).toBeVisible();
  await expect.poll(charted).toBe(1840);
});

test("a table shows and filters by nonlinearity, and its histogram compares with chance", async ({ page, open }) => {
  await open("#/search?kind=census&d=6&maximal-only=1");
  await finished(page, "1968");
  await page.getByLabel("S-box figures").check();
  await page.getByRole("combobox", { name: "Nonlinearity" }).selectOption("128");
  await expect(page.getByText("16 pairs, page 1")).toBeVisible();
  await expectAccessible(page);
  const csv = String(await downloaded(page, button(page, "Download CSV"))).trim().split(/\r?\n/);
  const column = csv[0].split(",").indexOf("nonlinearity");
  expect(csv.map((line) => line.split(",")[column])).toEqual(["nonlinearity", ...Array(16).fill("128")]);
  await page.getByLabel("S-box figures").uncheck();
  await expect(page.getByText("1,968 pairs, page 1")).toBeVisible();

  await open("#/search?kind=census&q=3&d=3");
  await finished(page, "38304");
  await expect(page.getByRole("row", { name: /^Perfect/ })).toContainText("660");
  await expect(page.getByLabel("S-box figures")).toHaveCount(0);
  await page.getByLabel("Compare with random permutations").check();
  // One permutation of 81 cells in 81 is a single cycle.
  await expect((await chartRows(page, "histogram")).last().locator("td")).toHaveText(["81", "660", "472.9"]);
});

test("a hunt ends on a perfect board", async ({ page, open }) => {
  await open("#/search?kind=sample&q=5&d=2");
  await page.getByRole("combobox", { name: "Draw" }).selectOption("perfect");
  await expect(rows(page)).toHaveText([/25 · perfect/]);
  await rows(page).getByRole("link").click();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 25)");
});

test("the search of d = 7 can be browsed, and resumes after a reload", async ({ page, open }) => {
  const covered = async () => Number(JSON.parse(await exported(page)).partial.covered);
  await open("#/search?kind=census&d=7&maximal-only=1");
  await page.getByTestId("search-run").click();
  await expect(rows(page).first()).toContainText("4,095 · maximal", { timeout: 30_000 });
  // The first save covers nothing if a later batch came back before the first.
  await page.waitForFunction(() => /"covered":\s*[1-9]/.test(localStorage.getItem("square-game.searches")));
  await page.reload();
  await expect(page.getByText("Partial: stopped")).toBeVisible();
  expect(await covered()).toBeGreaterThan(0);
  await type(page.getByLabel("Part", { exact: true }), "65537");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("error")).toContainText("from 1 to 65,536");

  // With all but the last unit taken as done, the run must add exactly that unit's pairs.
  await page.evaluate(() => {
    const done = { covered: 65535, pairs: 0, maximal_nonlinear: 1000000, maximal_affine: 0, milliseconds: 0 };
    const searches = { "oca census --d 7 --maximal-only": done };
    localStorage.setItem("square-game.searches", JSON.stringify({ format: 1, searches }));
  });
  await open("#/search?kind=census&d=7&maximal-only=1&part=65536");
  await page.reload();
  const listed = Number((await page.getByText(/^\d+ pairs, page 1/).textContent({ timeout: 30_000 })).split(" ")[0]);
  await expect(page.getByTestId("search-run")).toHaveText(/^Resume/);
  await expectAccessible(page);
  await page.getByTestId("search-run").click();
  await finished(page, String(1000000 + listed));
  await page.reload();
  await expect(total(page)).toHaveAttribute("data-value", String(1000000 + listed));
});

test("samples are seeded and labelled, and a hunt ends on a maximal pair", async ({ page, open }) => {
  const sample = async (settings, count) => {
    await open(`#/search?kind=sample&${settings}`);
    await expect(page.locator(".search-answer")).toContainText(count ? `${count} drawn` : "the last is", { timeout: 60_000 });
    await finished(page, count);
    return (await exported(page)).trim().split("\n").map((line) => JSON.parse(line));
  };
  const many = await sample("d=8&seed=4&count=100", "100");
  expect(await sample("d=8&seed=4&count=3", "3")).toEqual(many.slice(0, 3));
  const outside = await sample("d=7&family=outside&count=5", "5");
  expect(outside.map((pair) => [pair.orthogonal, pair.family])).toEqual(Array(5).fill([true, "outside"]));
  // What `oca sample` gives for the same seeds, as pinned in tests/search.rs.
  const longest = [many, outside].map((pairs) => pairs.slice(0, 3).map((pair) => pair.longest));
  expect(longest).toEqual([["7676", "9036", "9005"], ["2897", "2444", "1088"]]);
  await expect((await chartRows(page, "box-plots")).locator("td:nth-child(2)")).toHaveText([...Array(4).fill("census"), /outside/, /single-cell/]);
  expect(await sample("d=7&until-maximal=1")).toMatchObject([{ maximal: true, longest: "4095", f: { kind: "nonlinear" } }]);
});

test("Search opens on the paper's tables, which export, and whose counts lead to their pairs", async ({ page, open }) => {
  await open("#/search");
  await finished(page, "43");
  await expect(page.getByRole("cell", { name: /77,980.*77,890.*misprint/ })).toBeVisible();
  await expect(page.getByTestId("box-plots")).toBeVisible();
  await expect(page.getByRole("button", { name: /^Run · about \d/ })).toHaveCount(3);
  await expectAccessible(page);
  expect(await saved(page, page.locator(".search-answer"), "CSV")).toContain("Table 2,3,9,descending,77980,77890,misprint,");
  expect(await saved(page, page.locator(".search-answer"), "LaTeX")).toContain("6 & 533480 & 1968 & 1840 & 128");
  for (const count of ["12", "191"]) {
    await page.getByRole("link", { name: count, exact: true }).click();
    await expect(page.getByText(new RegExp(`^${count} pairs, page 1`))).toBeVisible();
    await page.goBack();
    await finished(page, "43");
  }
});

test("starting a saved census over can be undone, and a reload loses nothing", async ({ page, open }) => {
  await open("#/lists");
  await page.evaluate(() => {
    const half = { covered: 32768, pairs: 20000000000, maximal_nonlinear: 16000000, maximal_affine: 0, milliseconds: 600000 };
    localStorage.setItem("square-game.searches", JSON.stringify({ format: 1, searches: { "oca census --d 7 --maximal-only": half } }));
  });
  await open("#/search?kind=census&d=7&maximal-only=1");
  const answer = page.locator(".search-answer");
  await expect(page.getByTestId("search-run")).toHaveText(/Resume · 10.min/);
  for (const restore of [() => button(page, "Undo start over").click(), () => page.reload()]) {
    await button(page, "Start over").dblclick();
    await expect(answer).toContainText(/0\.\d% done/, { timeout: 30_000 });
    await restore();
    await expect(answer).toContainText(/16,000,000.*stopped at 50.0%/s);
  }
});

test("a family opens as its squares, and each ordered pair leads to Explore", async ({ page, open }) => {
  await open("#/search?kind=families&d=4");
  await finished(page, "52");
  const [family, list] = [page.getByTestId("family"), page.locator(".family-list tbody tr")];
  expect(JSON.parse(await saved(page, page.locator(".search-answer"), "Counts as JSON")).self_orthogonal).toBe("4");
  await page.getByRole("row", { name: /^3 rules/ }).getByRole("link").click();
  await expect(list).toHaveCount(16);
  expect(await saved(page, page.locator(".search-answer"), "List as CSV")).toMatch(/^q,d,size,kind,rules\n2,4,3,affine,21930 23205 26265\n/);
  await list.filter({ hasText: "21930 26265 42330" }).getByRole("link").click();
  await expect(family.locator("figure .rule")).toHaveText(["21930", "26265", "42330"]);
  await expect(family).toBeFocused();
  await expect(family.locator("tbody tr").last().locator("td").first()).toHaveText("14");
  await family.locator("tbody tr").first().locator("td").last().getByRole("link", { name: "63" }).click();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 63)");
  await page.goBack();
  await expect(family.locator("figure")).toHaveCount(3);

  await page.getByRole("row", { name: /^Self-orthogonal/ }).getByRole("link").click();
  await expect(list).toHaveCount(4);
  await expect(family.getByRole("heading")).toHaveText("A self-orthogonal rule");
  await open("#/search?kind=families&d=3&members=150,105");
  await expect(family.getByRole("heading")).toContainText("not a family");
  await open("#/search?kind=families&d=6");
  await finished(page, "315124");
  await expect(family.locator("figure")).toHaveCount(4);
});

test("cancel ends every worker within the click, and keeps a result marked partial", async ({ page, open }) => {
  await watchWorkers(page, 3);
  await open("#/search?kind=linear&d=21");
  await expect(page.getByTestId("search-run")).toHaveText(/Run · about \d+.min/);
  await expect(page.getByText("Not run yet")).toBeVisible();
  await page.getByTestId("search-run").click();
  await expect(page.getByText(/done, .* left on 3 workers/)).toBeVisible();
  await expect(rows(page)).toHaveCount(20);
  const ended = await page.getByTestId("search-cancel").evaluate((cancel) => {
    cancel.click();
    return window.workers.map((worker) => worker.ended);
  });
  expect(ended).toEqual([true, true, true]);
  await expect(page.getByText("Partial: stopped")).toBeVisible();
  await expect(total(page)).toHaveCount(0);
  const { ordered, partial } = JSON.parse(await exported(page));
  expect([Number(ordered) > 0, partial.of]).toEqual([true, String(2 ** 38)]);

  // It resumes, and a look at a quick search does not push it aside.
  await page.getByTestId("search-run").click();
  await page.getByRole("tab", { name: "Census" }).click();
  await expect(page.getByText("Running: Maximal linear pairs")).toBeVisible();
  await page.getByRole("tab", { name: "Linear pairs" }).click();
  await expect.poll(async () => Number(JSON.parse(await exported(page)).ordered)).toBeGreaterThan(Number(ordered));
});

test("a worker that fails is reported, gives no total, and spoils no later run", async ({ page, open }) => {
  await watchWorkers(page, 2);
  await open("#/search?kind=linear&d=20");
  await page.getByTestId("search-run").click();
  await expect(rows(page)).toHaveCount(20);
  await page.evaluate(() => window.workers.forEach((worker) => worker.dispatchEvent(new Event("error"))));
  await expect(page.getByTestId("error")).toContainText("worker failed");
  await expect(page.getByText("Partial: stopped")).toBeVisible();
  await expect(total(page)).toHaveCount(0);
  await page.getByRole("combobox", { name: "Diameter" }).selectOption("13");
  await finished(page, "137756");
  await expect(page.getByTestId("error")).toHaveCount(0);
});

test("without workers, the page searches by itself", async ({ page, open }) => {
  await page.addInitScript(() => delete window.Worker);
  await open("#/search?kind=linear&d=14");
  await finished(page, "860082");
});

test("a link past a limit is refused at once, and the controls correct it", async ({ page, open }) => {
  for (const [settings, advice] of [["kind=linear&d=26", "d = 25"], ["kind=sample&d=9&family=outside", "single-cell"], ["kind=census&d=7", "--count-only"]]) {
    await open(`#/search?${settings}`);
    await expect(page.getByTestId("error")).toContainText(advice);
    await expect(page.getByTestId("search-run")).toBeDisabled();
  }
  await page.getByRole("combobox", { name: "Find" }).selectOption({ label: "Only the number of pairs" });
  await expect(page.getByText("oca census --d 7 --count-only")).toBeVisible();
  await expect(page.getByTestId("search-run")).toBeEnabled();
});

for (const [theme, width] of [["light", 1400], ["dark", 360]]) {
  test(`every tab is accessible: ${theme}, ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 800 });
    for (const settings of ["linear&q=3&d=9&unit-constants=1", "census&d=4", "sample&d=7&count=100", "families&d=5", "atlas"]) {
      await open(`#/search?theme=${theme}&kind=${settings}`);
      await finished(page);
      await expectAccessible(page);
      await expectNoSidewaysScroll(page);
    }
  });
}
