import { readFileSync, readdirSync } from "node:fs";
import { clickCell, expect, expectNoSidewaysScroll, expectPosition, test } from "./fixtures.js";
import { finishByHints, sentence } from "./game.js";

const expectLanguage = (page, tag) => expect(page.locator("html")).toHaveAttribute("lang", tag);
const catalogues = (site) => site.requests.filter((path) => path.includes("/words-")).map((path) => path.split("-")[1]);

test.describe("in a French browser", () => {
  test.use({ locale: "fr-CA" });

  test("the link comes before the saved choice, and that before the browser", async ({ page, open, site }) => {
    site.requests.length = 0;
    await open("#/play?map=1");
    await expectLanguage(page, "fr");
    expect([...new Set(catalogues(site))]).toEqual(["fr"]);
    await page.getByTestId("language").selectOption("it");
    await expect(page.getByText("Primi salti", { exact: true })).toBeVisible();
    await page.reload();
    await expectLanguage(page, "it");
    await open("#/play?map=1&lang=es");
    await expect(page.getByText("Primeros saltos", { exact: true })).toBeVisible();
    await expectLanguage(page, "es");
  });
});

test("changing the language keeps the game in progress", async ({ page, open }) => {
  await open("#/play?level=2");
  await clickCell(page, 4, 2);
  await page.getByTestId("language").selectOption("de");
  await expect(page.getByRole("heading", { name: "Folge den Zahlen" })).toBeVisible();
  await expectPosition(page, "4,2");
});

test("numbers follow the language, and rule codes do not", async ({ page, open }) => {
  await open(`#/explore?f=${encodeURIComponent("X^6 + X + 1")}&g=${encodeURIComponent("X^6 + 1")}&lang=de`);
  await expect(page.locator(".outcome")).toContainText("4.096");
  await open("#/explore?f=26010&g=38250&lang=de");
  await expect(page.getByTestId("rule-f")).toHaveValue("26010");
});

test("an unknown language is named in a note", async ({ page, open }) => {
  await open("#/play?lang=tlh");
  await expect(page.getByText(/“tlh”/)).toBeVisible();
  await expect(sentence(page)).toContainText("Your tile says where to jump");
});

test("a missing or broken message appears in English", async ({ page, open }) => {
  await page.route("**/words-de-*", (route) => route.fulfill({ body: "play-hint = Tipp\nplay-undo = { $nothing }\nplay-follow = {\n" }));
  await open("#/play?level=1&lang=de");
  await expect(page.locator(".round-tools button")).toHaveText(["Undo", "Jump for me", "Tipp"]);
  await expect(page.getByRole("heading", { name: "Follow the labels" })).toBeVisible();
});

// English with every vowel accented and doubled, which makes it about a third longer.
function pseudoLanguage() {
  const accents = { a: "áá", e: "éé", i: "íí", o: "óó", u: "úú", y: "ý", A: "Á", E: "É", I: "Í", O: "Ó", U: "Ú", Y: "Ý" };
  const syntax = /^#.*|^\s*\.?[\w-]+ =|^\s*\*?\[\w+\]|\{ ?[^{}\n]*(?:\}|->)|<[^>\n]*>/;
  const english = readdirSync("locales/en").map((file) => readFileSync(`locales/en/${file}`, "utf8")).join("\n");
  return english.replace(new RegExp(`${syntax.source}|[aeiouy]`, "gim"), (found) => accents[found] ?? found);
}

// Words with a plain vowel outside `lang="en"`, and text that leaves its button, its clipping box or the screen.
function faults(page) {
  return page.evaluate(() => {
    const found = new Set();
    const isExempt = (element) => element.closest("[lang]:not(html), [translate=no], script, style, noscript");
    const noteEnglish = (text) => {
      if (/\b(?=[a-z]*[aeiou])[a-z]{3,}\b/i.test(text.replace(/The Square Game|Luca Mariot/, ""))) found.add(`English: ${text}`);
    };
    for (const element of document.body.querySelectorAll("*")) {
      if (isExempt(element) || !element.checkVisibility()) continue;
      for (const name of ["aria-label", "title", "placeholder"]) noteEnglish(element.getAttribute(name) ?? "");
      for (const node of element.childNodes) {
        if (node.nodeType !== Node.TEXT_NODE || !node.data.trim()) continue;
        noteEnglish(node.data);
        const range = new Range();
        range.selectNode(node);
        const text = range.getBoundingClientRect();
        for (let holder = element; holder; holder = holder.parentElement) {
          const [box, { overflowX }] = [holder.getBoundingClientRect(), getComputedStyle(holder)];
          // Text for screen readers has no size, and what scrolls can be reached.
          if (box.width <= 1 || (holder !== document.documentElement && /auto|scroll/.test(overflowX))) break;
          const holds = overflowX !== "visible" || holder.matches("button, html");
          if (holds && (text.left < box.left - 1 || text.right > box.right + 1)) found.add(`Cut off: ${node.data}`);
        }
      }
    }
    return [...found];
  });
}

test.describe("in a lengthened pseudo-language, at 360 px", () => {
  test.use({ viewport: { width: 360, height: 640 }, reducedMotion: "reduce" });
  // It stands in for Chinese, whose dates have no Latin letters.
  test.beforeEach(({ page }) => page.route("**/words-zh-*", (route) => route.fulfill({ body: pseudoLanguage() })));
  const expectWhole = async (page) => {
    expect.soft(await faults(page), page.url()).toEqual([]);
    await expectNoSidewaysScroll(page);
  };

  test("the check finds English, and text that is cut off", async ({ page, open }) => {
    await open("#/play?level=1");
    await page.getByTestId("hint").evaluate((hint) => (hint.append("ñ".repeat(80)), (hint.style.whiteSpace = "nowrap")));
    expect(await faults(page)).toEqual(expect.arrayContaining(["English: Undo", `Cut off: ${"ñ".repeat(80)}`]));
  });

  for (const link of [..."1 9 20 21 30 26 28 6 7 4 31 12 16 11".split(" ").map((level) => `level=${level}`), "mode=fill&day=today"]) {
    test(`${link} is played from its help to its finish`, async ({ page, open }) => {
      await open(`#/play?${link}&lang=zh`);
      await page.getByTestId("hint").waitFor();
      await expectWhole(page);
      await page.locator(".round-bar > button").press("Enter");
      await page.getByRole("dialog").waitFor();
      await expectWhole(page);
      await page.keyboard.press("Escape");
      for (let presses = 0; presses < 2; presses++) {
        await page.getByTestId("hint").press("h");
        await expectWhole(page);
      }
      await finishByHints(page);
      await expectWhole(page);
    });
  }

  for (const [link, shows] of [
    ["play?map=1", "[data-testid=map]"],
    ["learn?step=jump", ".quiz"],
    ["play?levels=1,latin&at=2", ".assignment .quiz"],
    ["play?levels=1,latin&earned=30", "[data-testid=results]"],
    ["worksheet?size=4&grade=easy&seed=3&count=2", "[data-testid=puzzle]"],
    ["explore?f=26010&g=38250", "[data-testid=rings] canvas[width]"],
    ["explore?f=90&g=90", "[data-testid=board] canvas[width]"],
  ]) {
    test(`${link} is whole`, async ({ page, open }) => {
      await open(`#/${link}&lang=zh`);
      await page.locator(shows).first().waitFor();
      await expectWhole(page);
    });
  }
});
