// On paper: light, whole, and with no board split across pages.
import { expect, expectAccessible, test } from "./fixtures.js";

// Prints, and gives what `probe` found in each frame at the moment when the paper was laid out.
async function printed(page, probe) {
  const frames = page.frames().filter((frame) => frame.url().includes("#/"));
  for (const frame of frames) {
    await frame.evaluate(`addEventListener("beforeprint", () => (window.found = (${probe})()))`);
  }
  await page.pdf({ format: "A4" });
  return Promise.all(frames.map((frame) => frame.evaluate("window.found")));
}

test("a dark page prints light, and is dark again afterwards", async ({ page, open }) => {
  await open("#/explore?theme=dark");
  const board = page.getByTestId("board").first().locator("canvas").first();
  await expect(board).toHaveAttribute("width");
  const picture = () => document.querySelector("[data-testid=board] canvas").toDataURL();
  const dark = await page.evaluate(picture);
  const [[classes, onPaper]] = await printed(page, `() => [document.documentElement.className, (${picture})()]`);
  expect([classes, onPaper === dark]).toEqual(["light", false]);
  await expect(page.locator("html")).toHaveClass("dark");
});

test("a worksheet's own button prints light too", async ({ page, open }) => {
  await open("#/worksheet?size=4&grade=easy&seed=3&count=1&theme=dark");
  await page.evaluate(() => addEventListener("beforeprint", () => (window.found = document.documentElement.className)));
  await page.getByRole("button", { name: "Print" }).click();
  await expect.poll(() => page.evaluate("window.found")).toBe("light");
});

const pagesOf = async (page, format) => (await page.pdf({ format, margin: { top: "1cm", bottom: "1cm" } })).toString("latin1").match(/\/Type \/Page\b/g).length;

test("a worksheet prints as a page of puzzles and a page of answers", async ({ page, open }) => {
  for (const settings of ["size=7&grade=hard&count=1", "size=4&grade=hard&count=4", "size=4&grade=hard&count=6"]) {
    await open(`#/worksheet?seed=40&${settings}`);
    await expect(page.getByTestId("puzzle")).toHaveCount(2 * Number(settings.at(-1)));
    for (const format of ["A4", "Letter"]) expect(await pagesOf(page, format), `${settings} on ${format}`).toBe(2);
  }
  // From `oca puzzle --size 4 --grade hard --seed 41 --json`.
  const boards = page.getByTestId("worksheet").getByTestId("puzzle");
  await expect(boards.nth(1)).toHaveAttribute("data-value", "00100000-00000000-00022003-00000420-t15");
  await expect(boards.nth(7)).toHaveAttribute("data-value", "23113244-12244331-34422113-41331422-t15");
  await expectAccessible(page);
});

test("a host's print gives each sheet of a worksheet a page of its own", async ({ page, lesson }) => {
  await lesson(`<h1>Homework</h1><square-game view="worksheet" size="4" seed="1" count="12" answers></square-game>`);
  const frame = page.locator("square-game iframe");
  await expect(frame).toHaveAttribute("style", /--sheets: 4/);
  expect(await pagesOf(page, "A4")).toBe(1 + 4);

  const [width, height] = [700, 940];
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width, height });
  const pagesTouched = () => frame.contentFrame().locator(".paper > div").evaluateAll((sheets, height) => sheets.map((sheet) => {
    const { top, bottom } = sheet.getBoundingClientRect();
    return [top, bottom].map((edge) => Math.floor(edge / height)).join();
  }), height);
  await expect.poll(pagesTouched).toEqual(["0,0", "1,1", "2,2", "3,3"]);
});

test("the sample lesson's boards are all there, and scale to the paper uncut", async ({ page, site }) => {
  await page.goto(`${site.url}lesson/index.html`);
  const frames = page.locator("square-game iframe");
  for (const frame of await frames.all()) await frame.contentFrame().locator("[data-testid=board], .tile-board").first().waitFor();
  await page.waitForTimeout(500);
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: 718, height: 1000 });
  await expect(frames).toHaveCount(3);
  for (const frame of await frames.all()) {
    // In pixels, at the right and at the bottom. Rounding leaves a few blank, and must cut none.
    const spare = () => frame.contentFrame().locator("#app").evaluate((app) => {
      const { right, bottom } = app.getBoundingClientRect();
      return [innerWidth - Math.floor(right), innerHeight - Math.floor(bottom)];
    });
    await expect.poll(async () => Math.min(...(await spare()))).toBeGreaterThanOrEqual(-1);
    expect(Math.max(...(await spare()))).toBeLessThan(10);
  }
});
