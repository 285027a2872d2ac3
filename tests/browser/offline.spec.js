// The installed app: working with no network, and moving from one release to the next.
import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test as base, expect } from "./fixtures.js";
import { DIST, serve } from "./harness.js";
import { VIEWS } from "./views.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  folder: async ({}, use, info) => {
    cpSync(DIST, info.outputPath("site"), { recursive: true });
    await use(info.outputPath("site"));
  },
  // A server of the test's own, which it may change or stop.
  host: async ({ folder }, use) => {
    const running = await serve(folder);
    await use(running);
    running.close();
  },
});
test.use({ installs: true, expectedErrors: /^request to http:\/\/127\.0\.0\.1|Failed to load resource|bad HTTP response code/ });

const SEARCH = "#/search?kind=linear&d=8";
/** What may follow each kind of file and leave it valid. For a module, that is an empty custom section. */
const PADDING = { wasm: "\0\x02\x01x", js: "\n", txt: "\n" };
const releaseOf = (page) => page.evaluate(() => JSON.parse(document.getElementById("release").textContent).id);

/** Replaces the site with a next release, in which every module, script and catalogue differs. */
function publish(folder, id) {
  const lists = ["index.html", "sw.js"].map((name) => ({ path: join(folder, name), text: readFileSync(join(folder, name), "utf8") }));
  const rename = (from, to) => lists.forEach((list) => (list.text = list.text.replaceAll(from, to)));
  rename(lists[0].text.match(/"id":"(\w+)"/)[1], id);
  for (const name of readdirSync(folder)) {
    const [, stem, type] = name.match(/^(.*)-[0-9a-f]{16}\.(wasm|js|txt)$/) ?? [];
    if (!stem) continue;
    const after = Buffer.concat([readFileSync(join(folder, name)), Buffer.from(PADDING[type])]);
    const next = `${stem}-${createHash("sha256").update(after).digest("hex").slice(0, 16)}.${type}`;
    rmSync(join(folder, name));
    writeFileSync(join(folder, next), after);
    rename(name, next);
  }
  for (const { path, text } of lists) writeFileSync(path, text);
}

async function visit(page, address) {
  await page.goto("about:blank");
  await page.goto(address);
  await page.locator("main").waitFor();
}

const storedNames = (page) => page.evaluate(async () => {
  const requests = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
  return requests.flat().map(({ url }) => url.split("/").pop());
});

async function install(page, address) {
  await visit(page, address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

/** Looks for a new release, and waits until it is stored or refused. */
const update = (page) => page.evaluate(async () => {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  while (installing?.state === "installing") await new Promise((resume) => (installing.onstatechange = resume));
});

const storedRelease = (page) => page.evaluate(async () => (await (await caches.match("index.html")).text()).match(/"id":"(\w+)"/)[1]);
const enginesIn = async (page) => (await storedNames(page)).filter((name) => name.startsWith("engine"));

async function expectSearchRuns(page) {
  await page.evaluate((link) => (location.hash = link), SEARCH);
  await page.getByTestId("search-run").click();
  await expect(page.getByTestId("search-total")).toHaveAttribute("data-value", "372");
}

test("after one visit every view and tomorrow's puzzle work offline, in the one language fetched", async ({ page, host }) => {
  await install(page, `${host.url}#/play?lang=de`);
  await expect.poll(() => storedNames(page)).toContainEqual(expect.stringMatching(/^words-de/));
  expect(host.requests.filter((path) => /words-(?!de)|square-game\.html/.test(path))).toEqual([]);
  host.close();

  await visit(page, `${host.url}index.html?from=home#/learn?lang=de`);
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  expect(await page.evaluate(async () => (await document.fonts.load("1em Figtree")).length)).toBe(1);
  for (const { link, runs, shows } of VIEWS) {
    await visit(page, host.url + link);
    if (runs) await page.getByTestId("search-run").click();
    await page.locator(shows).first().waitFor();
  }
  await page.clock.setFixedTime(Date.now() + 86_400_000);
  await visit(page, `${host.url}#/play?mode=fill&day=today`);
  await expect(page.getByTestId("hint")).toBeVisible();
});

test("a new release serves the next visit, and a page that is open keeps all of its own", async ({ page, context, host, folder }) => {
  await install(page, `${host.url}#/play?lang=de`);
  await expect.poll(() => storedNames(page)).toContainEqual(expect.stringMatching(/^words-de/));
  await page.evaluate(() => (window.isSamePage = true));
  publish(folder, "second");

  const other = await context.newPage();
  await visit(other, host.url);
  // The visit alone fetches the new release.
  await expect.poll(() => storedRelease(other)).toBe("second");
  await visit(other, host.url);
  expect(await releaseOf(other)).toBe("second");
  host.close();
  // The first page has not needed its engine until now, and the server no longer has it.
  await expectSearchRuns(page);
  expect(await page.evaluate("window.isSamePage")).toBe(true);
  await other.close();

  await visit(page, `${host.url}#/play?lang=de`);
  expect(await releaseOf(page)).toBe("second");
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await expect.poll(() => enginesIn(page)).toHaveLength(1);
  await expectSearchRuns(page);
});

test("a release that is half uploaded is not taken, until it is whole", async ({ page, host, folder }) => {
  await install(page, host.url);
  const first = await releaseOf(page);
  const engineIn = () => join(folder, readdirSync(folder).find((name) => name.startsWith("engine")));
  const oldPage = readFileSync(join(folder, "index.html"));
  // Whatever look for an update the visit began must be over before the files change.
  await update(page);
  publish(folder, "second");

  for (const [path, faulty] of [[engineIn(), "<h1>Not found</h1>"], [join(folder, "index.html"), oldPage]]) {
    const whole = readFileSync(path);
    writeFileSync(path, faulty);
    await update(page);
    expect(await storedRelease(page)).toBe(first);
    writeFileSync(path, whole);
  }
  await update(page);
  await visit(page, host.url);
  expect(await releaseOf(page)).toBe("second");
});

test("the worker leaves other pages and caches alone, and goes when the site does", async ({ page, host, folder }) => {
  host.pages.set("/course/game/notes.html", "<h1>Notes</h1>");
  await page.goto(`${host.url}notes.html`);
  const foreign = ["lessons", `square-game ${host.origin}/open/`];
  await page.evaluate((names) => Promise.all(names.map((name) => caches.open(name))), foreign);
  await install(page, host.url);
  expect((await page.goto(`${host.url}notes.html`)).fromServiceWorker()).toBe(false);
  expect((await page.goto(host.url)).fromServiceWorker()).toBe(true);

  rmSync(join(folder, "sw.js"));
  await visit(page, host.url);
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual(foreign);
  writeFileSync(join(folder, "index.html"), "<h1>A new course</h1>");
  await page.reload();
  await expect(page.getByRole("heading")).toHaveText("A new course");
});

test("no worker is registered in a frame or by the single file", async ({ page, host }) => {
  await page.addInitScript(() => (navigator.serviceWorker.register = () => (top.hasRegistered = true)));
  host.pages.set("/framing", `<iframe src="${host.url}"></iframe>`);
  for (const [address, registers] of [["/framing", undefined], ["/open/square-game.html", undefined], ["/open/", true]]) {
    await page.goto(host.origin + address);
    await page.frames().at(-1).locator("#boot").waitFor({ state: "hidden" });
    await page.evaluate(() => new Promise((resume) => setTimeout(resume)));
    expect(await page.evaluate("window.hasRegistered"), address).toBe(registers);
  }
});

test("Chromium finds the manifest and its icons fit to install", async ({ page, context, host }) => {
  await install(page, host.url);
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  for (const { src, sizes } of JSON.parse(data).icons) {
    const png = readFileSync(join(DIST, src));
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});
