// On paper: light, whole, and with no board split across pages.
import { expect, test } from "./fixtures.js";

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
  await open("#/learn?theme=dark");
  const board = page.getByTestId("board").first().locator("canvas").first();
  await expect(board).toHaveAttribute("width");
  const picture = () => document.querySelector("[data-testid=board] canvas").toDataURL();
  const dark = await page.evaluate(picture);
  const [[classes, onPaper]] = await printed(page, `() => [document.documentElement.className, (${picture})()]`);
  expect([classes, onPaper === dark]).toEqual(["light", false]);
  await expect(page.locator("html")).toHaveClass("dark");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".step").first()).toHaveCSS("break-inside", "avoid");
});

test("a worksheet's own button prints light too", async ({ page, open }) => {
  await open("#/worksheet?size=4&grade=easy&seed=3&count=1&theme=dark");
  await page.evaluate(() => addEventListener("beforeprint", () => (window.found = document.documentElement.className)));
  await page.getByRole("button", { name: "Print" }).click();
  await expect.poll(() => page.evaluate("window.found")).toBe("light");
});

test("the sample lesson's boards are all there, and scale to the paper uncut", async ({ page, site }) => {
  await page.goto(`${site.url}lesson/index.html`);
  const frames = page.locator("square-game iframe");
  for (const frame of await frames.all()) await frame.contentFrame().getByTestId("board").first().waitFor();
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
