// Share's own snippets, in pages that Quarto, MkDocs and JupyterLab have made of them.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { LEVEL_ONE, answerLatin, expectStars, overflow, shared, tap } from "../browser/course.js";
import { expect, expectPosition, test } from "../browser/fixtures.js";
import { DIST } from "../browser/harness.js";
import { openShare } from "../browser/platform.js";

const EXPLORE = "#/explore?f=150&g=90&start=1,2&panels=board,jump";
const HOMEWORK = "#/play?levels=latin,1";

test.use({ viewport: { width: 1300, height: 1000 } });

async function snippets(page, open, link, fit = false) {
  await page.goto("about:blank");
  await open(link);
  await openShare(page);
  await page.getByLabel("Fit a slide").setChecked(fit);
  // The preview measures the frame's height.
  await page.frameLocator("dialog iframe").locator("[data-testid=board], .quiz").first().waitFor();
  await page.waitForTimeout(500);
  return { frame: await shared(page, "Frame").inputValue(), element: await shared(page, "Element").inputValue() };
}

// Writes files into the test's own folder, and gives that folder.
function project(files) {
  for (const [name, text] of Object.entries(files)) {
    const path = test.info().outputPath(name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  return test.info().outputPath();
}

// The page itself comes from a server, or Chromium would keep it from reaching the site on loopback.
async function visit(page, school, folder, name) {
  school.pages.set("/made/", readFileSync(join(folder, name), "utf8"));
  await page.route(/\/made\/./, (route) => route.fulfill({ path: join(folder, new URL(route.request().url()).pathname.replace("/made/", "")) }));
  await page.goto(`${school.origin}/made/`);
}

// The page holds Explore as a frame, and then the homework as an element.
async function expectLesson(page) {
  const frame = page.locator("iframe[data-external]").contentFrame();
  await frame.getByTestId("step").click();
  await expectPosition(frame, "4,2");
  await page.locator("square-game").scrollIntoViewIfNeeded();
  const element = page.locator("square-game iframe").contentFrame();
  await answerLatin(element, true);
  await expectStars(element, 1, 3);
  for (const scope of [frame, element]) await expect.poll(() => overflow(scope)).toBeLessThanOrEqual(0);
}

async function lessonOf(page, open) {
  return [(await snippets(page, open, EXPLORE)).frame, (await snippets(page, open, HOMEWORK)).element];
}

for (const embeds of [false, true]) {
  test(`a Quarto page, with embed-resources: ${embeds}`, async ({ page, open, school }) => {
    const [frame, element] = await lessonOf(page, open);
    const folder = project({ "page.qmd": `---\ntitle: Lesson\nembed-resources: ${embeds}\n---\n\nWalk it.\n\n${frame}\n\nThen this.\n\n${element}\n` });
    execFileSync("quarto", ["render", "page.qmd", "--quiet"], { cwd: folder });
    await visit(page, school, folder, "page.html");
    await expectLesson(page);
  });
}

test("a Quarto deck", async ({ page, open, school }) => {
  const { element } = await snippets(page, open, "#/play?level=1&lock=1", true);
  const { frame } = await snippets(page, open, EXPLORE, true);
  const byHand = '<square-game f="150" g="90" panels="verdict"></square-game>';
  const slides = [element, frame, byHand].map((slide, index) => `## Slide ${index}\n\n${slide}\n\n`);
  const folder = project({ "deck.qmd": `---\nformat: revealjs\nembed-resources: true\nhtml-math-method: plain\n---\n\n${slides.join("")}` });
  execFileSync("quarto", ["render", "deck.qmd", "--quiet"], { cwd: folder });
  await visit(page, school, folder, "deck.html");

  const shown = page.locator("section.present iframe");
  const expectWhole = async () => {
    await expect(shown).toBeInViewport({ ratio: 1 });
    await expect.poll(() => overflow(shown.contentFrame())).toBeLessThanOrEqual(0);
  };
  const advance = async (index) => {
    await page.keyboard.press("PageDown");
    await expect(page.locator("section.present h2")).toHaveText(`Slide ${index}`);
  };
  await expectPosition(shown.contentFrame(), "2,1");
  await expectWhole();
  await shown.contentFrame().locator(`[data-cell="${LEVEL_ONE[0]}"]`).click();
  await expectPosition(shown.contentFrame(), "2,3");
  await advance(1);
  await shown.contentFrame().getByTestId("step").click();
  await expectWhole();
  await advance(2);
  await expect(shown.contentFrame().getByText("Maximal").first()).toBeVisible();
});

test("an MkDocs site", async ({ page, open, school }) => {
  const [frame, element] = await lessonOf(page, open);
  const folder = project({
    "mkdocs.yml": "site_name: Course\ntheme: { name: mkdocs, highlightjs: false }\n",
    "docs/index.md": `# Lesson\n\n${frame}\n\nThen this.\n\n${element}\n`,
  });
  execFileSync("mkdocs", ["build", "--quiet"], { cwd: folder });
  await visit(page, school, join(folder, "site"), "index.html");
  await expectLesson(page);
});

test("a JupyterLab notebook", async ({ page, context, open }) => {
  const sources = (await lessonOf(page, open)).map((snippet) => `%%html\n${snippet}`);
  sources.push('from IPython.display import IFrame\nIFrame("square-game.html#/play?level=1&embed=1", "100%", 700)');
  const cells = sources.map((source, id) => ({ cell_type: "code", id: `cell-${id}`, metadata: {}, execution_count: null, outputs: [], source }));
  const metadata = { kernelspec: { name: "python3", display_name: "Python 3" } };
  const folder = project({ "lesson.ipynb": JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells }) });
  copyFileSync(join(DIST, "square-game.html"), join(folder, "square-game.html"));
  const own = Object.fromEntries(["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR"].map((name) => [name, join(folder, ".jupyter")]));
  const options = { cwd: folder, env: { ...process.env, ...own } };
  for (const command of ["execute --inplace", "trust"]) execFileSync("jupyter", [...command.split(" "), "lesson.ipynb"], options);

  const offline = ["--LabApp.news_url=None", "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate", "--LabApp.extension_manager=readonly"];
  const lab = spawn("jupyter-lab", ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0", ...offline], options);
  try {
    let log = "";
    lab.stderr.on("data", (text) => (log += text));
    const address = /(http:\/\/127\.0\.0\.1:[1-9]\d*\/lab)(\?token=\w+)\s/;
    await expect.poll(() => log, { timeout: 90_000 }).toMatch(address);
    // A page of its own, since JupyterLab is on a third origin and logs errors that are not ours.
    const notebook = await context.newPage();
    const [, root, token] = log.match(address);
    await notebook.goto(`${root}/tree/lesson.ipynb${token}`);
    await expectLesson(notebook);
    await notebook.locator(".jp-CodeCell").last().scrollIntoViewIfNeeded();
    const single = notebook.locator("iframe[src*='square-game.html']").contentFrame();
    await tap(single, LEVEL_ONE.slice(0, 1));
    await expectPosition(single, "2,3");
  } finally {
    lab.kill();
    await once(lab, "exit");
  }
});
