// Hosts that break applets. The sub-path, the strict policy and the lesson's other origin are in
// force in every test: see fixtures.js.
import { button, clickCell, expect, expectPosition, test } from "./fixtures.js";

const HUGE = `f=${encodeURIComponent("x1 + x2*x5 + x13")}&g=${encodeURIComponent("x1 + x2*x5 + x7 + x13")}`;
const TALL = `<div style="height: 3000px"></div>`;

test("a rush of moves and views stays within Safari's 100 history writes in 30 s", async ({ page, open }) => {
  await page.addInitScript(() => {
    window.writes = 0;
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...details) => (window.writes++, write(...details));
    }
  });
  await open("#/lists");
  const seconds = await page.evaluate(async () => {
    const start = performance.now();
    for (let turn = 0; turn < 151; turn++) {
      document.querySelector(`nav a[href^="#/${turn % 2 ? "lists" : "search"}"]`).click();
      await new Promise((resume) => setTimeout(resume));
    }
    return (performance.now() - start) / 1000;
  });
  expect(await page.evaluate("writes")).toBeLessThanOrEqual(40 + 2 * seconds);
  await expect(page).toHaveURL(/#\/search/);
});

test("any view can follow any other, and Share opens again", async ({ page, open }) => {
  await open("#/explore");
  for (const name of ["Search", "Play", "Explore", "Lists", "Learn", "Search", "Explore", "Play", "Lists", "Explore"]) {
    await page.getByRole("navigation", { name: "Views" }).getByRole("link", { name }).click();
    await expect(page.locator(".view:has(h1)")).toHaveCount(1);
    await expect(page.locator(".loading")).toHaveCount(0);
  }
  for (let time = 0; time < 2; time++) {
    await button(page, "Share / embed").click();
    await button(page, "Close").click();
  }
});

test("a bad value is named, and the rest of the link opens", async ({ page, open }) => {
  await open("#/explore?f=21930&g=42330&mirrored=False&panels=Histogram,bogus");
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 63)");
  await expect(page.getByTestId("error")).toContainText("panels “bogus”");
  await button(page, "Dismiss").click();
  await expect(page).toHaveURL(/panels=histogram$/);
  await open("#/play?day=banana");
  await expect(page.getByTestId("error")).toContainText("day “banana”");
  await expect(page.getByTestId("board")).toBeVisible();
  await open("#/explore?f=1+1+1&g=x1+x3");
  await expect(page.getByText("Rule f was read as “1 1 1”")).toBeVisible();
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 15)");
});

test("moves ask the server for nothing, not even the icon", async ({ page, open }) => {
  const [session, urls] = [await page.context().newCDPSession(page), []];
  await session.send("Network.enable");
  session.on("Network.requestWillBeSent", ({ request }) => urls.push(request.url));
  await open("#/explore?f=150&g=90");
  await page.getByTestId("step").waitFor();
  await page.waitForLoadState("networkidle");
  expect(urls.splice(0)).toContainEqual(expect.stringMatching(/\.wasm$/));
  await page.getByTestId("step").click();
  await expect(page).toHaveURL(/t=1/);
  await page.waitForTimeout(1000);
  expect(urls.filter((url) => !url.startsWith("data:"))).toEqual([]);
});

test("wasm with the wrong type still runs", async ({ page, site }) => {
  const served = page.waitForResponse(/\.wasm/);
  await page.goto(`${site.origin}/mislabelled/#/search?kind=linear&d=8`);
  expect((await served).headers()["content-type"]).toBe("text/plain");
  await page.getByTestId("search-run").click();
  await expect(page.getByTestId("search-total")).toHaveAttribute("data-value", "372");
});

test.describe("when something is missing", () => {
  test.use({ expectedErrors: /Failed to load resource|ERR_FAILED|Failed to fetch|worker/i });

  for (const [name, sabotage] of Object.entries({
    "are forbidden": (page) => page.addInitScript(() => (window.Worker = function () { throw new DOMException("no", "SecurityError"); })),
    "fail to load": (page) => page.route(/worker-\w+\.js/, (route) => route.abort()),
  })) {
    test(`if workers ${name}, work runs in slices between frames`, async ({ page, open }) => {
      await sabotage(page);
      await open("#/explore?f=150&g=90");
      const turns = await page.evaluate(async (pair) => {
        location.hash = `#/explore?${pair}`;
        // The page's own turns while the work is under way, of which unsliced work would leave none.
        let turns = 0;
        while (!document.body.textContent.includes("16,777,216")) {
          if (document.querySelector("progress")?.position > 0) turns++;
          await new Promise((resume) => setTimeout(resume));
        }
        return turns;
      }, HUGE);
      expect(turns).toBeGreaterThan(2);
      expect(page.workers()).toEqual([]);
      await expect(page.getByText("Background workers could not start")).toBeVisible();
    });
  }

  test("one failed fetch of the worker's script is tried again", async ({ page, open }) => {
    await page.route(/worker-\w+\.js/, (route) => route.abort(), { times: 1 });
    await open(`#/explore?${HUGE}`);
    await page.getByTestId("cycle-sum").waitFor();
    expect(page.workers().length).toBeGreaterThan(0);
    await expect(page.getByText("Background workers could not start")).toBeHidden();
  });

  test("an element whose page is missing explains itself", async ({ page, lesson }) => {
    await page.clock.install();
    await page.route(/game\/index\.html/, (route) => route.fulfill({ status: 404, body: "" }));
    await lesson("<square-game></square-game>");
    await expect(async () => {
      await page.clock.fastForward(21_000);
      await expect(page.getByRole("alert")).toContainText("did not load", { timeout: 500 });
    }).toPass();
  });
});

test("loading takes no focus and scrolls nothing", async ({ page, lesson }) => {
  await lesson(`<input autofocus><div style="height: 800px"></div>
    <square-game view="learn" step="7"></square-game><square-game view="play" level="15"></square-game>${TALL}`);
  await page.evaluate(() => Promise.allSettled([...document.querySelectorAll("square-game")].map((game) => game.pause())));
  await expect(page.frameLocator("iframe >> nth=1").getByTestId("board")).toBeAttached();
  await expect(page.locator("input")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("the wheel and the keys stay out of the lesson's way", async ({ page, lesson }) => {
  await lesson(`<square-game f="X^7 + X + 1" g="X^7 + 1" panels="board"></square-game>${TALL}`);
  const frame = page.frameLocator("iframe");
  const board = frame.getByTestId("board");
  await expect.poll(async () => (await page.locator("iframe").boundingBox()).height).toBeGreaterThan(600);
  const whole = await board.getAttribute("data-grid");

  await board.focus();
  for (const key of ["ArrowDown", "ArrowDown", "End", "ArrowDown"]) await page.keyboard.press(key);
  await expect(frame.getByText("Row 128, column 128")).toBeAttached();
  await page.keyboard.press("Tab");
  await expect(board).not.toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await board.hover();
  await page.mouse.wheel(0, 60);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await expect(board).toHaveAttribute("data-grid", whole);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -200);
  await expect(board).not.toHaveAttribute("data-grid", whole);
});

test("fifty moves, new attributes and a new level add nothing to the history", async ({ page, lesson }) => {
  await lesson(`<square-game f="150" g="90" start="1,2"></square-game>`);
  const [frame, before] = [page.frameLocator("iframe"), await page.evaluate(() => history.length)];
  for (let move = 0; move < 50; move++) await frame.getByTestId("step").click();
  await expect(frame.getByText("Jump 5 of 15")).toBeVisible();
  await page.locator("square-game").evaluate((game) => game.setAttribute("view", "play"));
  await clickCell(frame, 4, 2);
  await expectPosition(frame, "4,2");
  await frame.getByRole("link", { name: /^Map/ }).click();
  await frame.getByRole("link", { name: /^First jumps 3/ }).click();
  await frame.getByRole("button", { name: "How to play" }).click();
  await frame.getByRole("link", { name: "Open this board in Explore" }).click();
  await frame.getByRole("link", { name: "Back to Play" }).click();
  await expect(frame.getByText("First jumps 3")).toBeVisible();
  expect(await page.evaluate(() => history.length)).toBe(before);
});

test("a hostile link stays text in every view", async ({ page, open }) => {
  const hostile = encodeURIComponent(`"><img src=//example.org/x onerror=alert(1)>`);
  const keys = "q d f g start t speed show zoom lit open panels theme level mode size seed day step kind count family".split(" ");
  for (const view of ["explore", "play", "search", "learn", "lists"]) {
    await open(`#/${view}?f=150&g=90`);
    for (const key of keys) {
      await page.evaluate((fragment) => new Promise((resume) => {
        addEventListener("hashchange", () => setTimeout(resume), { once: true });
        location.hash = fragment;
      }), `#/${view}?f=150&g=90&${key}=${hostile}`);
      await expect(page.locator("main")).toBeVisible();
      await expect(page.locator("img")).toHaveCount(0);
    }
  }
  await open(`#/explore?f=${hostile}&onclick=alert(1)`);
  await button(page, "Share / embed").click();
  expect(await page.locator("dialog textarea").last().inputValue()).not.toMatch(/<img|onclick=/);
});
