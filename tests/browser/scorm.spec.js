// From Share's package to a grade, under Moodle's rules: see platform.js.
import { LEVEL_ONE, answerLatin, expectStars, overflow, step, tap } from "./course.js";
import { button, downloaded, expect, expectPosition, test, type } from "./fixtures.js";
import { launch, openShare, packageOf, unzipped } from "./platform.js";

const [SCORE, STATUS] = ["cmi.core.score.raw", "cmi.core.lesson_status"];

const expectGrade = (platform, status, score) => expect.poll(async () => {
  const gradebook = await platform.gradebook();
  return [gradebook[STATUS], gradebook[SCORE]];
}).toEqual([status, score]);

async function handIn(course) {
  await course.locator(".steps button").last().click();
  await button(course, "Hand in").click();
  await button(course.getByRole("dialog"), "Hand in").click();
}

test.describe.configure({ timeout: 180_000 });

test("a package is valid, and has the title, language, theme and fit chosen beside it", async ({ page, open, school }) => {
  await open("#/play?levels=latin,1&at=2&earned=3-");
  await openShare(page);
  await type(page.getByLabel("Title"), "C++ & <Latin>");
  await page.getByLabel("Theme", { exact: true }).selectOption("dark");
  await page.getByRole("dialog").getByLabel("Language").selectOption("es");
  await page.getByLabel("Fit a slide").check();
  const zip = await downloaded(page, page.getByTestId("scorm"));
  // The first entry's date counts years from 1980, in its top seven bits.
  expect(1980 + (zip.readUInt16LE(12) >> 9)).toBe(new Date().getUTCFullYear());
  const files = unzipped(zip);
  const manifest = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "text/xml").documentElement;
    const [organisation, item, resource] = ["organization", "item", "resource"].map((name) => root.querySelector(name));
    return {
      root: [root.namespaceURI, ...[...root.children].map((child) => child.localName)],
      schemas: root.getAttributeNS("http://www.w3.org/2001/XMLSchema-instance", "schemaLocation").split(/\s+/).slice(0, 2),
      version: root.querySelector("schemaversion").textContent,
      title: item.querySelector("title").textContent,
      resolves: [root.querySelector("organizations").getAttribute("default") === organisation.getAttribute("identifier"), item.getAttribute("identifierref") === resource.getAttribute("identifier")],
      launch: [resource.getAttribute("type"), resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"), resource.getAttribute("href")],
      files: [...resource.children].map((file) => file.getAttribute("href")),
    };
  }, files["imsmanifest.xml"].toString());
  expect(manifest).toEqual({
    root: ["http://www.imsproject.org/xsd/imscp_rootv1p1p2", "metadata", "organizations", "resources"],
    schemas: ["http://www.imsproject.org/xsd/imscp_rootv1p1p2", "imscp_rootv1p1p2.xsd"],
    version: "1.2",
    title: "C++ & <Latin>",
    resolves: [true, true],
    launch: ["webcontent", "sco", "index.html"],
    files: Object.keys(files).filter((name) => name !== "imsmanifest.xml"),
  });

  const { course } = await launch(page, school, files, {}, 500);
  await expect(course.locator(".quiz")).toBeVisible();
  await expect(course.locator("html")).toHaveAttribute("lang", "es");
  await expect(course.locator("html")).toHaveClass(/dark.*fit/);
  await expect(course.getByText("C++ & <Latin>")).toBeVisible();
  await expect.poll(() => overflow(course)).toBeLessThanOrEqual(0);

  await page.goto(`${school.origin}/package/index.html#/play?levels=latin&scorm=1`);
  await expect(page.getByRole("alert")).toContainText("no grade is sent");
  await answerLatin(page, true);
  await expectStars(page, 1, 3);
});

test("an attempt stays open until it is handed in, and is each student's own", async ({ page, open, school }) => {
  await open("#/play?levels=1,latin&pass=60");
  const files = await packageOf(page);

  // The first student stops half way through a level, in a low frame.
  let platform = await launch(page, school, files, {}, 500);
  await tap(platform.course, LEVEL_ONE.slice(0, 2));
  const board = await platform.course.getByTestId("board").evaluate((board) => board.getBoundingClientRect().bottom + scrollY);
  expect(board).toBeLessThanOrEqual(500);
  await expectGrade(platform, "incomplete", undefined);
  const first = await platform.leave();

  // The second, on the same browser, ends on a wrong answer and takes a break.
  platform = await launch(page, school, files);
  await expectPosition(platform.course, "2,1");
  await tap(platform.course, LEVEL_ONE);
  await step(platform.course, 2).click();
  await answerLatin(platform.course, false);
  await expectGrade(platform, "incomplete", "50");
  let second = await platform.leave();
  expect(second).toMatchObject({ [STATUS]: "incomplete", "cmi.core.exit": "suspend" });
  const calls = await page.evaluate("calls");
  expect(calls[0]).toEqual({ name: "LMSInitialize", details: [""], error: "0" });
  expect(calls.filter((call) => call.error !== "0" || call.details.some((value) => typeof value !== "string"))).toEqual([]);

  platform = await launch(page, school, files, first);
  await expectPosition(platform.course, "3,1");
  await handIn(platform.course);
  await expectGrade(platform, "failed", "0");

  // The second goes on at another computer.
  await page.evaluate(() => localStorage.clear());
  platform = await launch(page, school, files, second);
  await answerLatin(platform.course, true);
  await expectGrade(platform, "incomplete", "67");
  await handIn(platform.course);
  await expectGrade(platform, "passed", "67");
  second = await platform.leave();

  platform = await launch(page, school, files, second);
  await expect(platform.course.getByRole("alert")).toContainText("nothing is graded");
  await expect(platform.course.getByTestId("results")).toHaveAttribute("data-value", "4");
  expect(await platform.leave()).toEqual(second);
});

test("a grade that was refused or lost is sent again", async ({ page, context, open, school }) => {
  await open("#/play?levels=latin,1,2");
  const files = await packageOf(page);
  let platform = await launch(page, school, files);
  const { course } = platform;
  await expectGrade(platform, "incomplete", undefined);

  await platform.network("refusing");
  await answerLatin(course, true);
  await expect(course.getByRole("alert")).toContainText("could not be saved");
  await button(course, "Try again").click();
  await expect(course.getByRole("alert")).toContainText("could not be saved");
  await platform.network("up");
  await button(course, "Try again").click();
  await expect(course.getByRole("alert")).toHaveCount(0);
  await expectGrade(platform, "incomplete", "33");
  expect(JSON.parse((await platform.gradebook())["cmi.suspend_data"]).stars).toEqual({ latin: 3 });

  // Nothing arrives, and nothing says so. The next visit puts it right.
  await platform.network("down");
  await step(course, 2).click();
  await tap(course, LEVEL_ONE);
  await expectStars(course, 2, 3);
  const behind = await platform.leave();
  expect(behind[SCORE]).toBe("33");
  platform = await launch(page, school, files, behind);
  await expectGrade(platform, "incomplete", "67");

  await platform.network("down");
  await context.setOffline(true);
  await handIn(platform.course);
  await expect(platform.course.getByRole("alert")).toContainText("offline");
  await expect(platform.course.getByText("Handed in")).toHaveCount(0);
  await platform.network("up");
  await context.setOffline(false);
  await expectGrade(platform, "completed", "67");
  await expect(platform.course.getByText("Check in your course")).toBeVisible();
});

test("a package with other items inherits no stars, and overwrites nothing that it cannot read", async ({ page, open, school }) => {
  await open("#/play?levels=orthogonal,2");
  const files = await packageOf(page);
  const earlier = JSON.stringify({ format: 2, student: "a", stars: { latin: 3, 1: 3 }, missed: [], handed_in: [] });
  let platform = await launch(page, school, files, { "cmi.suspend_data": earlier, [STATUS]: "incomplete", [SCORE]: "100" });
  await expectGrade(platform, "incomplete", "0");

  const newer = { "cmi.suspend_data": '{"format":3}', [STATUS]: "incomplete" };
  platform = await launch(page, school, files, newer);
  await expect(platform.course.getByRole("alert")).toContainText("could not be read");
  expect(await platform.leave()).toEqual(newer);
});
