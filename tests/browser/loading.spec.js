// What the build makes, what a first visit downloads, and what the page says when it cannot start.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "./fixtures.js";
import { DIST } from "./harness.js";

// The aim is 650 kB, which docs/performance.md explains is out of reach. This stops further growth.
const BUDGET = 1_040_000;
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const built = () => readdirSync(DIST, { recursive: true }).filter((name) => statSync(join(DIST, name)).isFile());
const onDisk = (name) => pathToFileURL(join(DIST, name)).href;
const message = (language, id) => readFileSync(`locales/${language}/boot.ftl`, "utf8").match(new RegExp(`^${id} = (.*)`, "m"))[1];

for (const [link, shows] of [["#/play?lang=de", "board"], ["#/explore?f=150&g=90&lang=de", "cycle-sum"]]) {
  test(`${link} is up within ${BUDGET} bytes gzipped, with the font and one language`, async ({ page, open }) => {
    await open(link);
    await page.getByTestId(shows).first().waitFor();
    await page.evaluate(() => document.fonts.ready);
    const fetched = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name.split("/").pop()));
    const total = ["index.html", ...new Set(fetched)].reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name))).length, 0);
    console.log(`${link} fetches ${total} bytes`);
    expect(fetched.filter((name) => /^words-|woff2$/.test(name)).map((name) => name.replace(/-\w+\..*/, "")).sort()).toEqual(["figtree", "words-de"]);
    expect(total).toBeLessThanOrEqual(BUDGET);
  });
}

test("all that a page loads is named by its own content", () => {
  const names = built().filter((name) => /\.(js|css|wasm|woff2)$|^words-/.test(name) && !["embed.js", "sw.js"].includes(name));
  expect(names.length).toBeGreaterThan(10);
  for (const name of names) expect(name).toContain(`-${sha256(readFileSync(join(DIST, name))).slice(0, 16)}.`);
});

test("the site and the single file carry the version and the licences", () => {
  const version = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)[1];
  for (const name of ["licences.txt", "square-game.html"]) {
    const text = readFileSync(join(DIST, name), "utf8");
    for (const part of [`The Square Game ${version}`, "SIL OPEN FONT LICENSE", "Lucide", "yew v0.23.0", "num-bigint v"]) {
      expect(text.includes(part), `${name} has ${part}`).toBe(true);
    }
  }
});

test("the site and the single file each hand out every file of the site", async ({ page, site }) => {
  const wanted = built().filter((name) => name !== "square-game.html").map((name) => [name, statSync(join(DIST, name)).size]);
  for (const address of [site.url, onDisk("square-game.html")]) {
    await page.goto(address);
    const given = await page.evaluate(async () => (await window.squareGameHost.siteFiles()).map(([name, bytes]) => [name, bytes.length]));
    expect(Object.fromEntries(given)).toEqual({ ...Object.fromEntries(wanted), "square-game.html": expect.any(Number) });
  }
});

test("a single file can be made to open on a link, and hands on a plain one", async ({ page, school }) => {
  const copy = (link) => page.evaluate(async (opens) => new TextDecoder().decode(await window.squareGameHost.singleFile(opens)), link);
  await page.goto(onDisk("square-game.html"));
  school.pages.set("/set", await copy(`#/explore?f=150&g=90&note="$&<`));
  await page.goto(`${school.origin}/set`);
  await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 15)");
  expect((await copy()).includes(`<meta name="opens" content=""`)).toBe(true);
});

test.describe("from a disk", () => {
  test.use({ expectedErrors: /CORS|Failed to load resource|Fetch API cannot load/ });

  test("index.html points to the single file, which has the font and every language", async ({ page }) => {
    await page.goto(`${onDisk("index.html")}#/explore?f=150&g=90&lang=de`);
    await expect(page.getByTestId("error")).toContainText(message("de", "boot-needs-server"));
    await page.getByRole("link", { name: "square-game.html" }).click();
    await expect(page.getByTestId("cycle-sum")).toHaveText("(1, 1) + (1, 15)");
    await expect(page.locator("html")).toHaveAttribute("lang", "de");
    expect(await page.evaluate(async () => (await document.fonts.load("1em Figtree")).length)).toBe(1);
    for (const language of readdirSync("locales").filter((name) => /^[\w-]+$/.test(name) && name !== "en")) {
      expect(await page.evaluate((tag) => window.squareGameHost.catalogue(tag), language)).toContain(message(language, "boot-loading"));
    }
  });
});

test.describe("the loading screen", () => {
  test.use({ locale: "it-CH" });

  test("speaks the link's language, else the saved one, the host's or the browser's", async ({ page, site }) => {
    await page.route(/\.wasm$/, () => {});
    const expectLanguage = async (link, language) => {
      await page.goto("about:blank");
      await page.goto(site.url + link);
      await expect(page.locator("#boot-message")).toHaveText(message(language, "boot-loading"));
      await expect(page.locator("#boot-message")).toHaveAttribute("lang", language);
    };
    await expectLanguage("#/play?lang=tlh", "it");
    await expectLanguage("#/play?host-lang=fr-CA", "fr");
    await page.evaluate(() => localStorage.setItem("square-game.preferences", `{"format":1,"language":"de","theme":"dark"}`));
    await expectLanguage("#/play?host-lang=fr", "de");
    await expect(page.locator("html")).toHaveClass("dark");
    await expectLanguage("#/play?lang=en&host-lang=fr", "en");
  });
});

test.describe("when something is missing", () => {
  test.use({ expectedErrors: /Failed to load resource|unreachable|no elements/i });

  for (const file of [/\.wasm/, /glue-\w+\.js$/, /pool-\w+\.js/]) {
    test(`a failed download of ${file} is explained`, async ({ page, site }) => {
      await page.route(({ pathname }) => file.test(pathname), (route) => route.abort());
      await page.goto(site.url);
      await expect(page.getByTestId("error")).toContainText("could not be downloaded");
    });
  }

  test("a browser without WebAssembly is told so, inside an element too", async ({ page, lesson }) => {
    await page.addInitScript(() => delete window.WebAssembly);
    await lesson(`<square-game></square-game>`);
    await expect(page.frameLocator("iframe").getByTestId("error")).toContainText("WebAssembly");
    await expect(page.evaluate(`document.querySelector("square-game").step()`)).rejects.toThrow("WebAssembly");
  });

  test("a panic leaves a message, not a frozen page", async ({ page, open }) => {
    await open("#/play");
    await page.evaluate(() => {
      Document.prototype.createElement = Node.prototype.cloneNode = () => { throw new Error("no elements"); };
      location.hash = "#/explore";
    });
    await expect(page.getByTestId("error")).toContainText("Something went wrong");
  });
});
