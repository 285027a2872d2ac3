import { button, cellPosition, clickCell, expect, expectPosition, test, type } from "./fixtures.js";

const HUGE = `f=${encodeURIComponent("x1 + x2*x5 + x13")}&g=${encodeURIComponent("x1 + x2*x5 + x7 + x13")}`;
const cycleSum = (page) => page.getByTestId("cycle-sum");
const picture = (page) => page.getByTestId("board").locator("canvas").evaluate((canvas) => canvas.toDataURL());
const pitch = async (page) => Number((await page.getByTestId("board").getAttribute("data-grid")).split(",")[2]);

test("typing 150 and 90 gives a maximal pair whose path visits 15 cells", async ({ page, open }) => {
  await open("#/explore?d=4&f=26010&g=22185");
  await type(page.getByTestId("rule-f"), "150");
  await type(page.getByTestId("rule-g"), "90");
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 15)");
  await expect(page.getByText(/Maximal, because its minimal polynomial, .* is primitive/)).toBeVisible();
  await expect(page.getByTestId("histogram")).toBeVisible();

  await clickCell(page, 2, 3);
  await expect(page.getByTestId("play")).toHaveText("Pause");
  await expect(page.getByText(/Jump [1-9]\d* of 15/)).toBeVisible();
  await page.getByTestId("play").click();
  await clickCell(page, 1, 2);
  const visited = new Set();
  for (let jump = 1; jump <= 15; jump++) {
    await page.getByTestId("step").click();
    visited.add(await page.getByTestId("position").getAttribute("data-value"));
  }
  expect([...visited].slice(0, 3)).toEqual(["4,2", "2,3", "4,4"]);
  expect(visited.size).toBe(15);
  await expect(page.getByText("Home after 15 jumps")).toBeVisible();
});

test("back, the slider and seeking all agree with stepping", async ({ page, open }) => {
  await open("#/explore?f=26010&g=22185&start=1,1");
  for (const key of ["Home", ...Array(11).fill("ArrowRight")]) await page.getByRole("slider", { name: "Jumps from the start" }).press(key);
  await expectPosition(page, "5,5");
  await page.getByTestId("back").click();
  await expectPosition(page, "8,4");
  for (const step of ["-36", "47000000000000000000000000000000000000000011"]) {
    await type(page.getByLabel("Go to step"), step);
    await page.keyboard.press("Enter");
    await expectPosition(page, "5,5");
  }
});

test("the link reproduces the screen, and editing it updates the page", async ({ page, open }) => {
  await open("#/explore?f=42330&g=21930");
  await button(page, "By cycle").click();
  await page.getByTestId("step").click();
  await button(page, "Zoom in").click();
  await page.getByTestId("histogram").focus();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByText("1 cycle of length 7: 7 cells")).toBeVisible();
  const unlit = await picture(page);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/lit=7/);
  await page.waitForTimeout(400);
  const before = await picture(page);
  expect(before).not.toBe(unlit);
  await page.reload();
  await expect.poll(() => picture(page)).toBe(before);

  await page.evaluate(() => (location.hash = "#/explore?q=3&f=4173&g=8229&start=2,2&unknown=1"));
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 8)");
  await expectPosition(page, "2,2");
});

test("bad text is pointed at, and the text and the last result stay", async ({ page, open }) => {
  await open("#/explore?f=150&g=90");
  await type(page.getByTestId("rule-f"), "");
  await page.getByTestId("rule-f").pressSequentially("x1 + ? + x3");
  await expect(page.getByTestId("error")).toContainText("character 6");
  await expect(page.getByTestId("error").locator("mark")).toHaveText("?");
  await expect(page.getByTestId("rule-f")).toHaveValue("x1 + ? + x3");
  await expect(page.getByTestId("board")).toBeVisible();

  await open("#/explore?f=150&g=90");
  await type(page.getByTestId("rule-g"), "1.43718E+09");
  await expect(page.getByTestId("error")).toContainText("spreadsheet");
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 15)");
});

test("errors and second readings come with buttons that act on them", async ({ page, open }) => {
  await open(`#/explore?f=${encodeURIComponent("Poly(x**2 - 1, x, modulus=3)")}&g=1,1,2`);
  await button(page, "Switch to GF(3)").click();
  await expect(page.getByText("x₁ + x₂ + 2x₃")).toBeVisible();
  await button(page, "Read as a coefficient list, descending").click();
  await expect(page.getByText("2x₁ + x₂ + x₃")).toBeVisible();
});

test("a pair that fails is drawn, with its reason", async ({ page, open }) => {
  await open("#/explore?f=90&g=165");
  await expect(page.getByText(/common factor X².\+.1/)).toBeVisible();
  await expect(cycleSum(page)).toHaveCount(0);
  await page.getByTestId("board").press("Home");
  await expect(page.getByText(/Row 1, column 1 reads .* Clashes/)).toBeAttached();
  await open("#/explore?f=150&g=30");
  await expect(page.getByText(/Not Latin: the square of g/)).toBeVisible();
});

test("a slow result never overwrites a newer one", async ({ page, open }) => {
  await open("#/explore?f=150&g=90");
  await page.evaluate(async (slow) => {
    location.hash = `#/explore?${slow}`;
    await new Promise((resume) => addEventListener("hashchange", () => setTimeout(resume, 30), { once: true }));
    location.hash = "#/explore?f=21930&g=42330";
  }, HUGE);
  await page.waitForTimeout(2500);
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 63)");
});

test("the largest board zooms and pans by wheel, drag and keys", async ({ page, open }) => {
  await open(`#/explore?${HUGE}`);
  await expect(page.getByText("of 16,777,216 cells")).toBeVisible();
  const board = page.getByTestId("board");
  await board.hover({ position: await cellPosition(page, 2000, 2000) });
  await page.mouse.wheel(0, -1400);
  await expect.poll(() => pitch(page)).toBeGreaterThan(20);
  const before = await board.getAttribute("data-grid");
  await page.mouse.down();
  await page.mouse.move(600, 300, { steps: 4 });
  await page.mouse.up();
  await expect(board).not.toHaveAttribute("data-grid", before);
  await expect(page.getByTestId("play")).toHaveText("Play");
  await board.press("End");
  await board.press("Enter");
  await expect(page).toHaveURL(/start=4096,4096/);
  await board.press("0");
  await expect.poll(() => pitch(page)).toBeLessThan(1);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test("two fingers zoom the board", async ({ page, open, context }) => {
    await open(`#/explore?f=${encodeURIComponent("X^7 + X + 1")}&g=${encodeURIComponent("X^7 + 1")}`);
    await cellPosition(page, 1, 1);
    const [box, start] = [await page.getByTestId("board").boundingBox(), await pitch(page)];
    const screen = await context.newCDPSession(page);
    const fingers = (gap) => [-1, 1].map((side, id) => ({ x: box.x + 170 + side * gap, y: box.y + 150, id }));
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
    for (const gap of [50, 80, 120]) await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(gap) });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => pitch(page)).toBeGreaterThan(3 * start);
  });
});

test("every example loads, and the picker's buttons make what they say", async ({ page, open }) => {
  await open("#/explore");
  const examples = page.getByRole("combobox", { name: "Example" });
  for (const label of (await examples.locator("option").allTextContents()).slice(1)) {
    await examples.selectOption({ label });
    await expect(page.locator(".stale")).toHaveCount(0);
    await expect(page.getByTestId("error")).toHaveCount(0);
  }
  await examples.selectOption({ label: "Order matters, 8 × 8" });
  await button(page, "Swap").click();
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 7) + (4, 14)");
  await button(page, "Mirror").click();
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 63)");
  await button(page, "Complement").click();
  await expect(page.locator(".badge.kind")).toHaveText("affine");
  await button(page, "Nonlinear").click();
  await expect(page.locator(".badges")).toHaveText("✓ Latin✓ Orthogonalnonlinear");
  await page.getByRole("combobox", { name: "Diameter" }).selectOption("65");
  await button(page, "Maximal linear").click();
  await expect(cycleSum(page)).toHaveText(`(1, 1) + (1, ${2n ** 128n - 1n})`);
});

test("a pair too large to draw still steps, and offers a start on each length", async ({ page, open }) => {
  await open(`#/explore?f=${encodeURIComponent("X^64 + X + 1")}&g=${encodeURIComponent("X^64 + 1")}&start=2,1&open=cycles`);
  await page.getByTestId("step").click();
  await expectPosition(page, "2,2");
  await page.getByTestId("back").click();
  await expectPosition(page, "2,1");
  const entry = page.locator(".cycle-list li").nth(1);
  const length = (await entry.textContent()).match(/length ([\d,]+)/)[1];
  await button(entry, "Start on one").click();
  await expect(page.getByText(`At the start, with period ${length}`, { exact: true })).toBeVisible();
});

test("a paused page asks for no frames", async ({ page, open }) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.frames_ = 0;
    window.requestAnimationFrame = (callback) => (window.frames_++, request(callback));
  });
  const framesOverAMoment = () => page.evaluate(async () => {
    const before = window.frames_;
    await new Promise((resume) => setTimeout(resume, 600));
    return window.frames_ - before;
  });
  await open("#/explore?f=150&g=90&autoplay=1&speed=10");
  expect(await framesOverAMoment()).toBeGreaterThan(0);
  await page.getByTestId("play").click();
  await expect.poll(framesOverAMoment).toBe(0);
});
