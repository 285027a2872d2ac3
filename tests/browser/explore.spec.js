// Explore's first screen: typing, the verdict, the path and the board.
import { chooseExample, cycleSum, openTab, picture, progress, verdict } from "./explore.js";
import { button, cellPosition, clickCell, expect, expectAccessible, expectNoSidewaysScroll, expectPosition, test, type } from "./fixtures.js";

const HUGE = `f=${encodeURIComponent("x1 + x2*x5 + x13")}&g=${encodeURIComponent("x1 + x2*x5 + x7 + x13")}`;
const pitch = async (page) => Number((await page.getByTestId("board").getAttribute("data-grid")).split(",")[2]);

test("a pair typed key by key starts on its longest cycle, and a link without a start does not", async ({ page, open }) => {
  await open("#/explore");
  await type(page.getByTestId("rule-f"), "26010");
  await type(page.getByTestId("rule-g"), "38250");
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 6) + (1, 18) + (1, 39)");
  await expect(verdict(page)).toContainText("39 of 64 cells on the longest cycle");
  await expect(progress(page)).toHaveText("At the start, with period 39");
  await page.reload();
  await expect(progress(page)).toHaveText("At the start, with period 39");
  await open("#/explore?f=26010&g=38250");
  await expectPosition(page, "1,2");
  await expect(progress(page)).toHaveText("At the start, with period 18");
});

test("a pick sets the path running, and steps visit all 15 cells of a maximal pair", async ({ page, open }) => {
  await open("#/explore?f=150&g=90");
  await expect(verdict(page)).toContainText(/Maximal, because its minimal polynomial, X⁴.\+.X.\+.1, is primitive/);
  await clickCell(page, 2, 3);
  await expect(progress(page)).toHaveText(/Jump [1-9]\d* of 15/);
  await button(page, "Pause").click();
  await clickCell(page, 1, 2);
  const visited = new Set();
  for (let jump = 1; jump <= 15; jump++) {
    await page.getByTestId("step").click();
    visited.add(await page.getByTestId("position").getAttribute("data-value"));
  }
  expect([...visited].slice(0, 3)).toEqual(["4,2", "2,3", "4,4"]);
  expect(visited.size).toBe(15);
  await expect(progress(page)).toHaveText("Home after 15 jumps");
});

test("back, the timeline and seeking all agree with stepping", async ({ page, open }) => {
  await open("#/explore?f=26010&g=22185&start=1,1&t=10");
  await page.getByRole("slider", { name: "Jumps from the start" }).press("ArrowRight");
  await expectPosition(page, "5,5");
  for (const step of ["-36", "47000000000000000000011"]) {
    await page.getByTestId("back").click();
    await expectPosition(page, "8,4");
    await page.getByTestId("path-menu").click();
    await type(page.getByLabel("Go to step"), step);
    await page.keyboard.press("Enter");
    await expectPosition(page, "5,5");
  }
});

test("the link reproduces the screen, and editing it updates the page", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open("#/explore?f=42330&g=21930");
  await button(page, "By cycle").click();
  await page.getByTestId("step").click();
  await button(page, "Zoom in").click();
  const [board, histogram] = [page.getByTestId("board"), page.getByTestId("histogram")];
  const unlit = await picture(board);
  await histogram.press("ArrowLeft");
  await expect(page.getByText("1 cycle of length 7")).toBeVisible();
  await histogram.press("Enter");
  await histogram.blur();
  await expect(page).toHaveURL(/lit=7/);
  const before = await picture(board);
  expect(before).not.toBe(unlit);
  await page.reload();
  await expect.poll(() => picture(board)).toBe(before);

  await page.evaluate(() => (location.hash = "#/explore?q=3&f=4173&g=8229&start=2,2&unknown=1"));
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 8)");
  await expectPosition(page, "2,2");
});

test("while a rule is unreadable, it is pointed at and nothing stale looks current", async ({ page, open }) => {
  await open("#/explore?f=150&g=90");
  const place = await page.getByTestId("board").boundingBox();
  await page.getByTestId("rule-f").press("End");
  await page.keyboard.type("?");
  await expect(page.getByTestId("error")).toContainText("character 4");
  await expect(page.getByTestId("error").locator("mark")).toHaveText("?");
  await expect(verdict(page)).toHaveText("No result until both rules can be read");
  await expect(button(page, "Pin")).toHaveCount(0);
  for (const hook of ["board", "space-time", "histogram", "cycle-sum", "step"]) {
    await expect(page.locator(".stale[inert]").getByTestId(hook)).toHaveCount(1);
  }
  expect(await page.getByTestId("board").boundingBox()).toEqual(place);
  await expectAccessible(page);
  await type(page.getByTestId("rule-f"), "150");
  await expect(page.locator(".stale")).toHaveCount(0);
  await expect(button(page, "Pin")).toBeEnabled();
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
  await expect(verdict(page)).toContainText(/Not orthogonal.*common factor X².\+.1/);
  await expect(cycleSum(page)).toHaveCount(0);
  await page.getByTestId("board").press("Home");
  await expect(page.getByText(/Row 1, column 1 reads .* Clashes/)).toBeAttached();
  await open("#/explore?f=150&g=30");
  await expect(verdict(page)).toContainText(/Not Latin.*The square of g has 4/);
});

test("a slow result never overwrites a newer one", async ({ page, open }) => {
  // Workers' messages wait at a gate, so the slow job is certain to be running, and to answer late.
  await page.addInitScript(() => {
    window.held = [];
    const Original = Worker;
    window.Worker = class extends Original {
      constructor(...settings) {
        super(...settings);
        this.addEventListener("message", (event) => {
          if (!window.isHolding) return;
          event.stopImmediatePropagation();
          window.held.push(() => this.dispatchEvent(new MessageEvent("message", { data: event.data })));
        });
      }
    };
  });
  const slow = `#/explore?f=${encodeURIComponent("x1 + x2*x5 + x10")}&g=${encodeURIComponent("x1 + x2*x5 + x7 + x10")}`;
  await open(slow);
  await expect(verdict(page)).toContainText("of 262,144 cells");
  await page.evaluate(() => (location.hash = "#/explore?f=150&g=90"));
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 15)");

  await page.evaluate((link) => ((window.isHolding = true), (location.hash = link)), slow);
  await expect(verdict(page)).toContainText("Working out the cycles");
  await page.waitForFunction(() => window.held.length > 0);
  await page.evaluate(() => (location.hash = "#/explore?f=21930&g=42330"));
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 63)");
  await page.evaluate(async () => {
    window.isHolding = false;
    window.held.forEach((deliver) => deliver());
    await new Promise(requestAnimationFrame);
  });
  expect(await cycleSum(page).textContent()).toBe("(1, 1) + (1, 63)");
});

test("the largest board zooms and pans by wheel, drag and keys", async ({ page, open }) => {
  await open(`#/explore?${HUGE}`);
  await expect(verdict(page)).toContainText("of 16,777,216 cells", { timeout: 30_000 });
  const board = page.getByTestId("board");
  await board.hover({ position: await cellPosition(page, 2000, 2000) });
  await page.mouse.wheel(0, -1400);
  await expect.poll(() => pitch(page)).toBeGreaterThan(20);
  const before = await board.getAttribute("data-grid");
  await page.mouse.down();
  await page.mouse.move(200, 300, { steps: 4 });
  await page.mouse.up();
  await expect(board).not.toHaveAttribute("data-grid", before);
  await expect(page.getByTestId("play")).toHaveText("Play");
  await board.press("End");
  await board.press("Enter");
  await expect(page).toHaveURL(/start=4096,4096/);
  await board.press("0");
  await expect.poll(() => pitch(page)).toBeLessThan(1);
});

test("a laptop's screen holds the whole bench, with no scrolling", async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  for (const pair of ["f=26010&g=38250", "f=X^7+X+1&g=X^7+X^3+1"]) {
    await open(`#/explore?${pair}`);
    for (const hook of ["rule-f", "rule-g", "board", "space-time", "play", "rings", "histogram"]) {
      await expect(page.getByTestId(hook), hook).toBeInViewport({ ratio: 0.99 });
    }
    expect((await page.getByTestId("board").boundingBox()).width).toBeGreaterThan(480);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(768);
  }
  await expectAccessible(page);
});

test("a link's panels are all that is shown, and whatever it opens is open", async ({ page, open }) => {
  const shown = async (keys) => {
    await open(`#/explore?f=150&g=90&embed=1&${keys}`);
    const hooks = ["rule-f", "board", "space-time", "rings", "histogram", "mates"];
    const counts = await Promise.all(hooks.map((hook) => page.getByTestId(hook).count()));
    return [...hooks.filter((_, i) => counts[i] > 0), ...(await page.getByRole("tab").allTextContents())].join(" ");
  };
  await expect.poll(() => shown("panels=rules,board")).toBe("rule-f board");
  await expect.poll(() => shown("panels=space-time")).toBe("space-time");
  await expect.poll(() => shown("panels=histogram,algebra,mates&open=mates")).toBe("histogram mates Algebra Mates");
  await open("#/explore?f=150&g=90&open=algebra,keystream");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Algebra");
  await expect(page.getByRole("tabpanel")).toContainText(/Sylvester[^]*not a secure generator/);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 640 } });

  test("the board comes first, then the verdict, and no tab is too wide", async ({ page, open }) => {
    await open("#/explore?f=26010&g=38250");
    for (const part of [page.getByTestId("board"), page.getByTestId("play"), page.locator(".big")]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    for (const name of await page.getByRole("tab").allTextContents()) {
      await openTab(page, name);
      await expectNoSidewaysScroll(page);
    }
  });

  test("two fingers zoom the board", async ({ page, open, context }) => {
    await open(`#/explore?f=${encodeURIComponent("X^7 + X + 1")}&g=${encodeURIComponent("X^7 + 1")}`);
    await cellPosition(page, 1, 1);
    const [box, start] = [await page.getByTestId("board").boundingBox(), await pitch(page)];
    const screen = await context.newCDPSession(page);
    const fingers = (gap) => [-1, 1].map((side, id) => ({ x: box.x + 140 + side * gap, y: box.y + 150, id }));
    await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(30) });
    for (const gap of [50, 80, 120]) await screen.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(gap) });
    await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => pitch(page)).toBeGreaterThan(3 * start);
  });
});

test("the bar's and the Rules tab's buttons make what they say", async ({ page, open }) => {
  await open("#/explore");
  await chooseExample(page, "Order matters, 8 × 8");
  await button(page, "Swap").click();
  await expect(cycleSum(page)).toHaveText("(1, 1) + (1, 7) + (4, 14)");
  await openTab(page, "Rules");
  await button(page, "Mirror").click();
  await expect(verdict(page)).toContainText("63 of 64");
  await button(page, "Complement").click();
  await expect(verdict(page)).toContainText("Orthogonal and affine");
  await button(page, "Random").click();
  await expect(verdict(page)).toContainText("Orthogonal and nonlinear");
  await openTab(page, "Cycles");
  await chooseExample(page, "Diameter 65: too large to draw");
  await expect(page.getByTestId("reading-menu")).toHaveText("GF(2), d = 65");
  await page.getByTestId("reading-menu").click();
  await page.getByLabel("Random pairs").selectOption({ label: "Maximal linear" });
  await button(page, "Random").click();
  await expect(page.getByTestId("rule-f")).not.toHaveValue("X^64 + X^33 + 1", { timeout: 30_000 });
  await expect(page.locator(".stale")).toHaveCount(0);
  await expect(cycleSum(page)).toHaveText(`(1, 1) + (1, ${2n ** 128n - 1n})`);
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
  await expect.poll(framesOverAMoment).toBeGreaterThan(0);
  await page.getByTestId("play").click();
  await expect.poll(framesOverAMoment).toBe(0);
});

test("an exercise tells no length until the path is home", async ({ page, open }) => {
  await open("#/explore?f=150&g=90&panels=board,space-time&lock=1&t=0");
  await expect(progress(page)).toHaveText("At the start");
  await expect(page.getByTestId("back")).toBeDisabled();
  const telling = [page.getByRole("slider"), page.getByLabel("Go to step"), page.getByTestId("space-time"), button(page, "Rings"), button(page, "By cycle")];
  for (const control of telling) await expect(control).toHaveCount(0);
  for (let jump = 1; jump < 15; jump++) await page.getByTestId("step").click();
  expect(await page.locator("main").ariaSnapshot()).not.toContain("15");
  await page.getByTestId("step").click();
  await expect(progress(page)).toHaveText("Home after 15 jumps");
});
