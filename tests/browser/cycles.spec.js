import { button, downloaded, expect, expectAccessible, expectNoSidewaysScroll, expectPosition, test } from "./fixtures.js";

// Its cycles have 47, 8, 7 and 2 cells, and 1,1 is on the longest.
const PAIR = "#/explore?f=26010&g=22185";
const picture = (frame) => frame.locator("canvas").evaluate((canvas) => canvas.toDataURL());

// The number of a canvas's pixels that have exactly this colour.
const pixelsOf = (frame, colour) => frame.locator("canvas").evaluate((canvas, colour) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Uint32Array(data.buffer).filter((_, i) => colour.every((value, channel) => data[4 * i + channel] === value)).length;
}, [...colour, 255]);

for (const [size, link] of [[8, PAIR], [64, "#/explore?f=X^6+X+1&g=X^6+1"]]) {
  test(`the cells of a board of ${size} are seen moving to their rings`, async ({ page, open }) => {
    await open(link);
    const pictures = await button(page, "Rings").evaluate(async (choice) => {
      choice.click();
      const seen = new Set();
      for (let frame = 0; frame < 8; frame++) {
        await new Promise(requestAnimationFrame);
        seen.add(document.querySelector(".board-frame canvas").toDataURL());
      }
      return seen.size;
    });
    expect(pictures).toBeGreaterThan(4);
  });
}

test("the board opens into rings, on which the path runs and cells are picked", async ({ page, open }) => {
  await open(`${PAIR}&t=0`);
  const rings = page.getByTestId("rings");
  await button(page, "Rings").click();
  await expect(page).toHaveURL(/show=rings/);

  await rings.press("ArrowRight");
  await expect(page.getByText(/Row 1, column 8 reads 8, 7\..* Place 2 on 1 cycle of length 47/)).toBeAttached();
  await rings.press("ArrowDown");
  await rings.press("Enter");
  await expect(page.getByText("At the start, with period 8")).toBeVisible();
  // The longest ring lies top left.
  const { width } = await rings.boundingBox();
  await rings.click({ position: { x: 0.2 * width, y: 0.4 * width } });
  await expect(page.getByText("At the start, with period 47")).toBeVisible();
  await expectAccessible(page);
});

test.describe("without motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("a step and a chosen bar each change the rings", async ({ page, open }) => {
    await open(`${PAIR}&show=rings`);
    const rings = page.getByTestId("rings");
    const atRest = await picture(rings);
    await page.getByTestId("step").click();
    await expectPosition(page, "1,8");
    const stepped = await picture(rings);
    await page.getByTestId("histogram").press("Enter");
    await expect(page).toHaveURL(/lit=47/);
    expect(new Set([atRest, stepped, await picture(rings)]).size).toBe(3);
  });

  test("a board that is redrawn cell by cell looks as one drawn afresh", async ({ page, open }) => {
    await open(PAIR);
    for (const name of ["step", "step", "step", "back"]) await page.getByTestId(name).click();
    await expect(page).toHaveURL(/t=2/);
    const stepped = await picture(page.getByTestId("board"));
    await page.reload();
    await expect.poll(() => picture(page.getByTestId("board"))).toBe(stepped);
  });
});

test("2¹²⁸ states are rings too, and picking one starts on its length", async ({ page, open }) => {
  await open("#/explore?f=X^64+X+1&g=X^64+1&t=0");
  const rings = page.getByTestId("rings");
  await rings.press("End");
  await rings.press("Enter");
  await expect(page.getByText("At the start, with period 1", { exact: true })).toBeVisible();
});

test("a short loop is numbered on the board", async ({ page, open }) => {
  await open(`${PAIR}&show=cycles&start=1,1`);
  await page.getByTestId("board").press("End");
  await page.getByTestId("board").press("Shift+ArrowUp");
  await page.getByTestId("board").press("Shift+ArrowUp");
  await expect(page.getByText(/Row 1, column 8 .* Cycle A\. Number 2 of 47/)).toBeAttached();
});

test("a large board shows the visited cells, and the rest of their cycle", async ({ page, open }) => {
  await open("#/explore?f=X^7+X+1&g=X^7+X^3+1&start=1,2&t=900&theme=light");
  await expect(page.getByText("Jump 900 of 1,953")).toBeVisible();
  const board = page.getByTestId("board");
  const pitch = Number((await board.getAttribute("data-grid")).split(",")[2]);
  // The arrows hide a few of each.
  for (const [colour, cells] of [[[59, 79, 216], 900], [[193, 200, 242], 1053]]) {
    await expect.poll(async () => (await pixelsOf(board, colour)) / pitch ** 2 / cells).toBeCloseTo(0.97, 1);
  }
});

test("every canvas is drawn again when its context comes back", async ({ page, open }) => {
  await open(PAIR);
  for (const frame of [page.getByTestId("board"), page.getByTestId("histogram")]) {
    await expect(frame.locator("canvas")).toHaveAttribute("width");
    const before = await picture(frame);
    await frame.locator("canvas").evaluate((canvas) => canvas.getContext("2d").reset());
    expect(await picture(frame)).not.toBe(before);
    await frame.locator("canvas").dispatchEvent("contextrestored");
    await expect.poll(() => picture(frame)).toBe(before);
  }
});

test("figures come without the cursor, and with the caption and the path as asked", async ({ page, open }) => {
  const save = async (name) => String(await downloaded(page, button(page, name)));
  await open(`${PAIR}&open=export&start=3,3`);
  const elsewhere = await save("Board SVG");
  await open(`${PAIR}&open=export&start=1,1&t=3`);
  expect(await save("Board SVG")).toBe(elsewhere);
  expect(await save("Rings SVG")).toMatch(/<text.*f = 26010/);
  await page.getByLabel("With a caption").uncheck();
  expect(await save("Rings SVG")).not.toMatch(/<text.*f = 26010/);
  await page.getByLabel("With the path").check();
  expect(await save("Board TikZ")).toMatch(/^%[^]*\\begin\{tikzpicture\}[^]*bfseries 47\}/);
  expect(await save("TikZ")).toContain("cycle length");
});

test("a laptop's first screen holds the essentials, and open panels take the whole width", async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("#/explore?f=X^7+X+1&g=X^7+X^3+1&open=cycles,algebra,diffusion,keystream,export");
  for (const part of [page.locator(".board"), page.locator(".transport"), page.locator(".verdict"), page.getByTestId("histogram")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  expect((await page.locator(".folds").boundingBox()).width).toBeGreaterThan(1280);
  await expect(page.locator(".where b")).toHaveText("At the start, with period 1,953");
  await expect(page.locator(".where wbr")).toHaveCount(0);
  await page.setViewportSize({ width: 360, height: 740 });
  await expectNoSidewaysScroll(page);
});

test("an exercise tells no length until the path is home", async ({ page, open }) => {
  await open("#/explore?f=150&g=90&panels=board&lock=1&t=0");
  await expect(page.locator(".where b")).toHaveText("At the start");
  await expect(page.getByTestId("back")).toBeDisabled();
  for (const telling of [page.getByRole("slider"), page.getByLabel("Go to step"), button(page, "Rings"), button(page, "By cycle")]) {
    await expect(telling).toHaveCount(0);
  }
  for (let jump = 1; jump < 15; jump++) await page.getByTestId("step").click();
  expect(await page.locator("main").ariaSnapshot()).not.toContain("15");
  await page.getByTestId("step").click();
  await expect(page.getByText("Home after 15 jumps")).toBeVisible();
});
