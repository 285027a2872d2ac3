// Explore's figures: rings, bars and the space-time diagram, how they are linked, and their exports.
import { picture, pixelsOf, progress, saveFigure } from "./explore.js";
import { button, cellPosition, expect, expectAccessible, expectPosition, test } from "./fixtures.js";

// Its cycles have 47, 8, 7 and 2 cells, and 1,1 is on the longest.
const PAIR = "#/explore?f=26010&g=22185&theme=light";
const [FIRST_CYCLE, SECOND_CYCLE, ACCENT] = [[0xf3, 0xa8, 0x77], [0x1f, 0x7f, 0x78], [0x43, 0x38, 0xe0]];

for (const [size, link] of [[8, PAIR], [64, "#/explore?f=X^6+X+1&g=X^6+1"]]) {
  test(`the cells of a board of ${size} are seen moving to their rings`, async ({ page, open }) => {
    await open(link);
    const pictures = await button(page, "Rings").evaluate(async (choice) => {
      choice.click();
      const seen = new Set();
      for (let frame = 0; frame < 8; frame++) {
        await new Promise(requestAnimationFrame);
        seen.add(document.querySelector(".main-picture canvas").toDataURL());
      }
      return seen.size;
    });
    expect(pictures).toBeGreaterThan(4);
  });
}

test("the board opens into rings, on which cells are picked", async ({ page, open }) => {
  await open(`${PAIR}&t=0`);
  const rings = page.getByTestId("rings");
  await button(page, "Rings").click();
  await expect(page).toHaveURL(/show=rings/);
  await rings.press("ArrowRight");
  await expect(page.getByText(/Row 1, column 8 reads 8, 7\..* Place 2 .* 1 cycle of length 47/)).toBeAttached();
  await rings.press("ArrowDown");
  await rings.press("Enter");
  await expect(progress(page)).toHaveText("At the start, with period 8");
  // The longest ring lies top left.
  const { width } = await rings.boundingBox();
  await rings.click({ position: { x: 0.2 * width, y: 0.4 * width } });
  await expect(progress(page)).toHaveText("At the start, with period 47");
  await expectAccessible(page);
});

test.describe("without motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("a cycle has one colour, and pointing at it anywhere lights it everywhere", async ({ page, open }) => {
    await open(`${PAIR}&show=cycles`);
    const figures = ["board", "rings", "histogram"].map((hook) => page.getByTestId(hook));
    const [board, rings, histogram] = figures;
    const having = (colour) => Promise.all(figures.map(async (figure) => (await pixelsOf(figure, colour)) > 50));
    const expectLit = async (first, second) => {
      await expect.poll(() => having(FIRST_CYCLE)).toEqual([first, first, first]);
      await expect.poll(() => having(SECOND_CYCLE)).toEqual([second, second, second]);
    };
    const corner = await cellPosition(page, 1, 1);
    await expectLit(true, true);
    await board.hover({ position: corner });
    await expectLit(true, false);
    const { width } = await histogram.boundingBox();
    await histogram.hover({ position: { x: 0.64 * width, y: 60 } });
    await expectLit(false, true);
    await page.mouse.move(0, 0);
    await expectLit(true, true);
    await rings.press("ArrowDown");
    await expectLit(false, true);
  });

  test("a step moves the token on the board, its ring and the diagram together", async ({ page, open }) => {
    await open(PAIR);
    const pictures = () => Promise.all(["board", "rings", "space-time"].map((hook) => picture(page.getByTestId(hook))));
    await cellPosition(page, 1, 1);
    const before = await pictures();
    for (const name of ["step", "step", "step", "back"]) await page.getByTestId(name).click();
    await expect(page).toHaveURL(/t=2/);
    await page.mouse.move(0, 0);
    const stepped = await pictures();
    expect(stepped.filter((drawn) => before.includes(drawn))).toEqual([]);
    // What was redrawn cell by cell looks as if drawn afresh.
    await page.reload();
    await expect.poll(async () => (await pictures()).map((drawn, i) => drawn === stepped[i])).toEqual([true, true, true]);
  });
});

test("a click or a drag on the space-time diagram seeks", async ({ page, open }) => {
  await open(`${PAIR}&start=1,1`);
  const diagram = page.getByTestId("space-time");
  await expect(diagram).toHaveAccessibleName(/jumps 0 to 47/);
  const { x, y, width, height } = await diagram.boundingBox();
  // The 48 rows share what a heading of 30 and a margin of 4 leave.
  const row = (step) => [x + width / 2, y + 30 + ((height - 34) * (step + 0.5)) / 48];
  await page.mouse.click(...row(11));
  await expectPosition(page, "5,5");
  await page.mouse.down();
  await page.mouse.move(...row(10));
  await expectPosition(page, "8,4");
  await page.mouse.move(x, y + height + 40);
  await expect(progress(page)).toHaveText("Home after 47 jumps");
});

test("with 2¹²⁸ states the diagram is the main picture, and a ring starts the path on its length", async ({ page, open }) => {
  await open("#/explore?f=X^64+X+1&g=X^64+1&start=2,1&t=0");
  const [diagram, rings] = [page.getByTestId("space-time"), page.getByTestId("rings")];
  await expect(diagram).toHaveAccessibleName(/jumps 0 to \d{2,3}:/);
  expect((await diagram.boundingBox()).width).toBeGreaterThan(500);
  await page.getByTestId("step").click();
  await expectPosition(page, "2,2");
  for (let back = 0; back < 2; back++) await page.getByTestId("back").click();
  await expect(diagram).toHaveAccessibleName(/jumps [\d,]{40,} to/);
  await rings.press("End");
  await rings.press("Enter");
  await expect(progress(page)).toHaveText("At the start, with period 1");
});

test("a short loop is numbered on the board", async ({ page, open }) => {
  await open(`${PAIR}&show=cycles&start=1,1`);
  for (const key of ["End", "Shift+ArrowUp", "Shift+ArrowUp"]) await page.getByTestId("board").press(key);
  await expect(page.getByText(/Row 1, column 8 .* Cycle A\. Number 2 of 47/)).toBeAttached();
});

test("a large board shows the visited cells", async ({ page, open }) => {
  await open("#/explore?f=X^7+X+1&g=X^7+X^3+1&start=1,2&t=900&theme=light");
  await expect(progress(page)).toHaveText("Jump 900 of 1,953");
  const board = page.getByTestId("board");
  const pitch = Number((await board.getAttribute("data-grid")).split(",")[2]);
  // The arcs hide a few.
  await expect.poll(async () => (await pixelsOf(board, ACCENT)) / pitch ** 2 / 900).toBeCloseTo(0.97, 1);
});

test("every canvas is drawn again when its context comes back", async ({ page, open }) => {
  await open(PAIR);
  await page.evaluate(() => document.fonts.ready);
  for (const frame of ["board", "histogram", "space-time"].map((hook) => page.getByTestId(hook))) {
    await expect(frame.locator("canvas")).toHaveAttribute("width");
    const before = await picture(frame);
    await frame.locator("canvas").evaluate((canvas) => canvas.getContext("2d").reset());
    expect(await picture(frame)).not.toBe(before);
    await frame.locator("canvas").dispatchEvent("contextrestored");
    await expect.poll(() => picture(frame)).toBe(before);
  }
});

test("figures export as they are shown", async ({ page, open }) => {
  const svg = async (figure) => String(await saveFigure(page, figure, "SVG"));
  const count = (text, pattern) => text.match(pattern)?.length ?? 0;
  const [arcs, labels] = [/<path d="M[^"LQ]*Q[^"LQ]*"[^>]*stroke="#4338e0"/g, />\d,\d</g];
  await open(`${PAIR}&start=1,1&t=5`);
  expect(count(await svg("Board"), arcs)).toBe(5);
  expect(await svg("Space-time")).toMatch(/Jumps 0 to 47 from cell 1,1[^]*stroke="#4338e0"/);

  await open(`${PAIR}&start=1,1&t=5&show=rings`);
  expect(count(await svg("Rings"), labels)).toBe(64);
  await button(page, "Zoom in").click();
  const zoomed = await svg("Rings");
  expect(count(zoomed, labels)).toBeLessThan(40);
  expect(zoomed).toContain('stroke="#4338e0"');
});

test("each figure's menu has three formats, and one choice of caption", async ({ page, open }) => {
  await open(PAIR);
  for (const figure of ["Board", "Space-time", "Cycles", "Cells by cycle length"]) {
    const svg = String(await saveFigure(page, figure, "SVG"));
    expect(svg, figure).toMatch(/<text.*f = 26010 and g = 22185[^]*standard Wolfram/);
    expect(await page.evaluate((text) => new DOMParser().parseFromString(text, "image/svg+xml").querySelector("parsererror"), svg)).toBe(null);
  }
  const png = await saveFigure(page, "Board", "PNG");
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16) > 1000]).toEqual(["PNG", true]);
  await button(page, "Download: Board").click();
  await page.getByRole("checkbox", { name: "With a caption" }).uncheck();
  const tikz = String(await saveFigure(page, "Board", "TikZ"));
  expect(tikz).toMatch(/^%.*f = 26010[^]*\\begin\{tikzpicture\}/m);
  expect(tikz).not.toMatch(/\\node.*26010/);
});
