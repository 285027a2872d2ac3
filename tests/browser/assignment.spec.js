// From a teacher's choice in Share to a grade in a learning platform, which scorm-again stands in for.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import jsQR from "jsqr";
import { button, clickCell, downloaded, expect, expectAccessible, expectNoSidewaysScroll, test, type } from "./fixtures.js";
import { DIST } from "./harness.js";

// One jump by hand and the rest by the button, which earns two stars.
async function winLevelOne(scope) {
  await clickCell(scope, 2, 3);
  await button(scope, "Jump for me").click();
}

async function packageOf(page) {
  await button(page, "Share / embed").click();
  const files = unzipSync(await downloaded(page, page.getByTestId("scorm")));
  return Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString()]));
}

// Serves a package, and a platform's page that launches it with this data. It records every call.
async function launch(page, school, files, data) {
  await page.route(`${school.origin}/package/*`, (route) => {
    const name = new URL(route.request().url()).pathname.split("/").pop();
    return route.fulfill({ body: files[name], contentType: { js: "text/javascript", css: "text/css", html: "text/html" }[name.split(".").pop()] });
  });
  school.pages.set("/platform", `<!doctype html><title>Platform</title>
    <script>${readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8")}</script>
    <script>
      const platform = new Scorm12API({ logLevel: 5 }), calls = [];
      platform.loadFromJSON(${JSON.stringify({ cmi: data })}, "");
      let isDown = false;
      window.API = new Proxy(platform, {
        get: (_, name) => (...values) => {
          const answer = isDown && name === "LMSCommit" ? "false" : platform[name](...values);
          if (!name.startsWith("LMSGetLast") && !name.startsWith("LMSGetError")) calls.push({ name, values, error: platform.LMSGetLastError() });
          return answer;
        },
      });
    </script>
    <iframe src="/package/index.html" width="1100" height="800"></iframe>`);
  await page.goto("about:blank");
  await page.goto(`${school.origin}/platform`);
  const course = page.frameLocator("iframe");
  return { course, game: course.frameLocator("iframe"), stored: () => page.evaluate("JSON.parse(JSON.stringify(platform.renderCMIToJSONObject().cmi))") };
}

test("a teacher's choice becomes one link, which ends on a results card", async ({ page, open }) => {
  await open("#/explore");
  await button(page, "Share / embed").click();
  await button(page, "An assignment").click();
  const add = (menu, index) => page.getByRole("combobox", { name: menu }).selectOption({ index });
  await add("Add a Learn step", 2);
  await add("Add a level", 1);
  await add("Add a puzzle", 1);
  await page.getByRole("button", { name: /^Move up Level 1/ }).click();
  const link = await page.locator("dialog textarea").first().inputValue();
  expect(link).toMatch(/#\/play\?levels=1,latin,4-easy-\d+$/);
  await expectAccessible(page);

  const pixels = await page.getByRole("img", { name: "QR code" }).evaluate(async (svg) => {
    const image = Object.assign(new Image(400, 400), { src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}` });
    await image.decode();
    const context = new OffscreenCanvas(400, 400).getContext("2d");
    context.drawImage(image, 0, 0, 400, 400);
    return [...context.getImageData(0, 0, 400, 400).data];
  });
  expect(jsQR(Uint8ClampedArray.from(pixels), 400, 400).data).toBe(link);

  await page.goto("about:blank");
  await page.goto(link);
  await winLevelOne(page);
  await button(page, "Next").click();
  await expect(page.getByRole("heading", { name: "Latin squares" })).toBeVisible();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByText("1 of 3 done")).toBeVisible();
  await button(page, "Skip").click();
  await expect(page.getByRole("heading", { name: "Fill the board" })).toBeVisible();
  await button(page, "Results").click();
  await expect(page.getByTestId("results")).toContainText("2 of 9 stars");
  await expect(page.getByTestId("results")).toContainText("can be forged");
  await type(page.getByLabel("Your name"), "<b>Student</b>");
  const card = (await downloaded(page, button(page, "Save as a file"))).toString();
  expect(card).toContain("Name: <b>Student</b>\n1. Level 1: Follow the labels: 2 of 3 stars\n2. Learn: Latin squares: not finished");
  await page.setViewportSize({ width: 360, height: 700 });
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test("a SCORM package reports, resumes, and owns up to a failed commit", async ({ page, open, school }) => {
  test.slow();
  await open("#/play?levels=1,2");
  const files = await packageOf(page);
  const manifest = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "text/xml").documentElement;
    const [organisation, item, resource] = ["organization", "item", "resource"].map((name) => root.querySelector(name));
    return {
      root: [root.namespaceURI, ...[...root.children].map((child) => child.localName)],
      version: root.querySelector("schemaversion").textContent,
      resolves: [root.querySelector("organizations").getAttribute("default") === organisation.getAttribute("identifier"), item.getAttribute("identifierref") === resource.getAttribute("identifier")],
      launch: [resource.getAttribute("type"), resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"), resource.getAttribute("href")],
      files: [...resource.children].map((file) => file.getAttribute("href")),
    };
  }, files["imsmanifest.xml"]);
  expect(manifest).toEqual({
    root: ["http://www.imsproject.org/xsd/imscp_rootv1p1p2", "metadata", "organizations", "resources"],
    version: "1.2",
    resolves: [true, true],
    launch: ["webcontent", "sco", "index.html"],
    files: Object.keys(files).filter((name) => name !== "imsmanifest.xml"),
  });

  const first = await launch(page, school, files, {});
  await winLevelOne(first.game);
  await expect.poll(first.stored).toMatchObject({ core: { lesson_status: "incomplete", exit: "suspend", score: { raw: "33", min: "0", max: "100" } } });
  const { suspend_data } = await first.stored();
  expect(JSON.parse(suspend_data)).toEqual({ format: 1, earned: "2-" });

  // On another computer.
  await page.evaluate(() => localStorage.clear());
  const { course, game, stored } = await launch(page, school, files, { suspend_data, core: { entry: "resume", lesson_status: "incomplete" } });
  await expect(game.getByText("1 of 2 done")).toBeVisible();
  await page.evaluate("isDown = true");
  await button(game, "Jump for me").click();
  await expect(course.getByRole("alert")).toContainText("could not be saved");
  await page.evaluate("isDown = false");
  await button(course, "Try again").click();
  await expect(course.getByRole("alert")).toBeHidden();
  expect(await stored()).toMatchObject({ core: { lesson_status: "completed", score: { raw: "50" } } });

  await page.locator("iframe").evaluate((frame) => (frame.src = "about:blank"));
  await expect.poll(() => page.evaluate("calls.at(-1).name")).toBe("LMSFinish");
  const calls = await page.evaluate("calls");
  expect(calls[0]).toEqual({ name: "LMSInitialize", values: [""], error: "0" });
  expect(calls.filter((call) => call.error !== "0" || call.values.some((value) => typeof value !== "string"))).toEqual([]);
});

test("the single file builds a package too, which runs with no platform", async ({ page, school }) => {
  await page.goto(`${pathToFileURL(`${DIST}/square-game.html`)}#/play?level=1`);
  await launch(page, school, await packageOf(page), {});
  await page.goto(`${school.origin}/package/index.html`);
  await expect(page.getByRole("alert")).toContainText("no grade is sent");
  await winLevelOne(page.frameLocator("iframe"));
  await expect(page.frameLocator("iframe").getByText("1 of 1 done")).toBeVisible();
});
