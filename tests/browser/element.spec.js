// The element inside the real frameworks and slides that lecturers use.
import { readFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { button, clickCell, downloaded, expect, expectPosition, test, type } from "./fixtures.js";

const frameOf = (page, nth = 0) => page.locator("square-game").nth(nth).locator("iframe").contentFrame();
const fromNpm = (path) => readFileSync(`node_modules/${path}`, "utf8");
const inline = (source) => `<script>${source.replaceAll("</script", "<\\/script")}</script>`;
const bundled = (contents) => inline(buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false }).outputFiles[0].text);

// How far the frame's content passes its edge, in pixels.
const overflow = (frame) => frame.locator("#app").evaluate((app) => Math.ceil(app.getBoundingClientRect().bottom) - innerHeight);

test("an attribute changes only itself, and a move keeps the reader's work", async ({ page, lesson }) => {
  await lesson(`<square-game f="150" g="90" start="1,2"></square-game><div id="elsewhere"></div>`);
  const [game, frame] = [page.locator("square-game"), frameOf(page)];
  await type(frame.getByTestId("rule-g"), "165");
  await clickCell(frame, 3, 3);
  await game.evaluate((element) => element.pause());
  const position = await frame.getByTestId("position").getAttribute("data-value");

  await game.evaluate((element) => ["f=150", "theme=dark", "show=f"].forEach((pair) => element.setAttribute(...pair.split("="))));
  await expect(frame.locator("html")).toHaveClass(/dark/);
  await expect(frame.getByTestId("rule-g")).toHaveValue("165");
  await game.evaluate((element) => new Promise((resolve) => {
    element.addEventListener("ready", () => resolve());
    document.getElementById("elsewhere").append(element);
  }));
  await expect(frame.getByTestId("rule-g")).toHaveValue("165");
  await expectPosition(frame, position);

  await game.evaluate((element) => element.setAttribute("f", "105"));
  await expect(frame.getByTestId("rule-f")).toHaveValue("105");
  await expect(frame.getByTestId("rule-g")).toHaveValue("165");
  await game.evaluate((element) => element.setPair(105, 90));
  await expect(frame.getByTestId("rule-g")).toHaveValue("90");
});

test("a theme keeps the reader's level, and a new seed gives a new board", async ({ page, lesson }) => {
  await lesson(`<square-game level="1"></square-game><square-game size="small" seed="1" loading="eager"></square-game>`);
  await frameOf(page).getByRole("link", { name: /^Map/ }).click();
  await frameOf(page).getByRole("link", { name: /^First jumps 3/ }).click();
  await page.locator("square-game").first().evaluate((game) => (game.theme = "dark"));
  await expect(frameOf(page).locator("html")).toHaveClass(/dark/);
  const link = (nth) => frameOf(page, nth).locator("html").evaluate(() => location.hash);
  expect(await link(0)).toContain("level=3");

  const boards = JSON.parse(readFileSync("tests/released/boards.json", "utf8"));
  await expect.poll(() => link(1)).toMatch(/[?&]f=/);
  await page.locator("square-game").last().evaluate((game) => (game.seed = 41));
  await expect.poll(async () => new URLSearchParams(await link(1)).get("f")).toBe(boards["#/play?size=small&seed=41"].f);
});

for (const [name, source] of Object.entries({
  React: `import { createElement } from "react"; import { createRoot } from "react-dom/client";
    const root = createRoot(document.getElementById("root"));
    window.show = (props) => root.render(createElement("square-game", { ...props, "onsquare-game-answered": hear }));`,
  Vue: `import { h, render } from "vue";
    window.show = (props) => render(h("square-game", { ...props, onSquareGameAnswered: hear }), document.getElementById("root"));`,
})) {
  test(`${name} sets step as a property, and step() still works`, async ({ page, lesson }) => {
    await lesson(`<div id="root"></div><script>const heard = [], hear = (event) => heard.push(event.detail);</script>${bundled(source)}`);
    await page.evaluate(`show({ view: "learn", step: "2" })`);
    await expect(frameOf(page).getByRole("heading", { level: 2 })).toHaveText(["Latin squares"]);
    await frameOf(page).locator(".quiz button").first().click();
    await expect.poll(() => page.evaluate("heard")).toEqual([expect.objectContaining({ step: "latin", right: expect.any(Boolean) })]);
    await page.evaluate(`show({ view: "explore", f: 150, g: "90", start: "1,2", lock: true })`);
    await expectPosition(frameOf(page), "1,2");
    await page.locator("square-game").evaluate((game) => game.step());
    await expectPosition(frameOf(page), "4,2");
    await expect(frameOf(page).getByTestId("rule-f")).not.toBeEditable();
  });
}

test("as a module, the element still finds its own site", async ({ page, site }) => {
  for (const script of [`<script type="module" src="/open/embed.js"></script>`, `<script type="module">import "/open/embed.js";</script>`]) {
    site.pages.set("/module", `<!doctype html>${script}<square-game f="150" g="90" start="1,2"></square-game>`);
    await page.goto(`${site.origin}/module`);
    await expectPosition(frameOf(page), "1,2");
  }
});

test("without a theme, the element follows its host", async ({ page, lesson }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await lesson(`<style>.night { background: oklch(20% 0.02 260) }</style><square-game level="1"></square-game>`);
  const root = frameOf(page).locator("html");
  await expect(root).toHaveClass(/light/);
  await page.evaluate(() => document.body.classList.add("night"));
  await expect(root).toHaveClass(/dark/);
  await page.evaluate(() => document.body.classList.remove("night"));
  await expect(root).toHaveClass(/light/);
  await page.addStyleTag({ content: ":root { color-scheme: light dark }" });
  await expect(root).toHaveClass(/dark/);
});

test("on reveal.js slides, boards fit, come back whole, and leave the clicker working", async ({ page, site, lesson }) => {
  const slides = [
    `<square-game level="1" lock fit events="prefixed" style="height: 600px"></square-game>`,
    `<iframe width="900" height="500" src="${site.url}#/explore?embed=1&fit=1&f=150&g=90&panels=board"></iframe>`,
    `<square-game f="150" g="90" panels="verdict" events="prefixed" loading="eager"></square-game>`,
    "Four", "Five", "Six", "Seven",
  ];
  await lesson(`<style>${fromNpm("reveal.js/dist/reveal.css")}</style>
    <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
    ${inline(fromNpm("reveal.js/dist/reveal.js"))}<script>Reveal.initialize({ transition: "none", minScale: 1, maxScale: 1 });</script>`);
  const [first, second] = [frameOf(page), page.frameLocator("section > iframe")];
  const expectSlide = (index) => expect.poll(() => page.evaluate("Reveal.getIndices().h")).toBe(index);

  await clickCell(first, 2, 3);
  await expect.poll(() => overflow(first)).toBeLessThanOrEqual(0);
  await page.keyboard.press("PageDown");
  await expectSlide(1);
  await expect.poll(() => overflow(second)).toBeLessThanOrEqual(0);
  await clickCell(second, 2, 2);
  await page.keyboard.press("PageDown");
  await expectSlide(2);

  const height = () => page.locator("square-game iframe").last().evaluate((frame) => frame.style.getPropertyValue("--height"));
  await frameOf(page, 1).getByText("Maximal").first().waitFor();
  await expect.poll(() => overflow(frameOf(page, 1))).toBe(0);
  const shown = await height();
  await page.evaluate("Reveal.slide(6)");
  await page.waitForTimeout(300);
  expect(await height()).toBe(shown);
  await page.evaluate("Reveal.slide(0)");
  await clickCell(first, 1, 1);
  await page.keyboard.press("Escape");
  await expect.poll(() => page.evaluate("Reveal.isOverview()")).toBe(true);
});

test("fit=1 leaves nothing to scroll, in any view and a small frame", async ({ page, open }) => {
  await page.setViewportSize({ width: 900, height: 460 });
  for (const link of ["play?level=1&lock=1", "play?level=16&lock=1", "play?mode=fill&size=5&seed=1&lock=1", "play?levels=1,4", "learn?step=3", "explore?panels=board,verdict"]) {
    await open(`#/${link}&embed=1&fit=1`);
    await page.locator("[data-testid=board], .tile-board").first().waitFor();
    await expect.poll(() => overflow(page), link).toBeLessThanOrEqual(0);
  }
});

test("a plain frame tells Canvas its height, and can fill the screen", async ({ page, site, lesson }) => {
  await lesson(`<iframe allowfullscreen width="800" height="100" src="${site.url}#/play?level=1&lock=1&embed=1"></iframe>
    <script>addEventListener("message", ({ data }) => data.subject === "lti.frameResize" && (document.querySelector("iframe").height = data.height));</script>`);
  const frame = page.frameLocator("iframe");
  await expect.poll(() => overflow(frame)).toBe(0);
  await button(frame, "Full screen").click();
  await expect(frame.locator("html")).toHaveClass(/fit/);
  await button(frame, "Leave full screen").click();
  await expect(frame.locator("html")).not.toHaveClass(/fit/);
});

test("a sandbox that blocks downloads is named, and the text offered", async ({ page, site, lesson, open }) => {
  const link = "#/explore?f=150&g=90&panels=export";
  await lesson(`<iframe sandbox="allow-scripts" width="900" height="700" src="${site.origin}/open/square-game.html${link}"></iframe>`);
  const frame = page.frameLocator("iframe");
  await button(frame, "Report JSON").click();
  await expect(frame.getByRole("dialog")).toContainText("report.json");
  const text = await frame.getByRole("dialog").getByRole("textbox").inputValue();
  await open(link);
  expect(text).toBe((await downloaded(page, button(page, "Report JSON"))).toString());
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("the language is the element's own, or else its host page's", async ({ page, lesson }) => {
  await lesson(`<div lang="de-AT"><square-game view="learn" step="latin"></square-game></div>`);
  const root = frameOf(page).locator("html");
  await expect(root).toHaveAttribute("lang", "de");
  await page.locator("div[lang]").evaluate((host) => (host.lang = "it"));
  await expect(root).toHaveAttribute("lang", "it");
  await page.locator("square-game").evaluate((game) => (game.lang = "fr"));
  await expect(root).toHaveAttribute("lang", "fr");
});
