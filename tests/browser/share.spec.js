// The Share dialog: building an assignment, its options, and the files that it hands out.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import jsQR from "jsqr";
import { answerLatin, overflow, shared, step } from "./course.js";
import { button, downloaded, expect, expectAccessible, expectNoSidewaysScroll, expectPosition, test } from "./fixtures.js";
import { DIST } from "./harness.js";
import { openShare, unzipped } from "./platform.js";

const offer = (page, name) => page.getByRole("button", { name });

test("an assignment is picked into one link, and outlasts closing and a reload", async ({ page, open }) => {
  await open("#/lists");
  await openShare(page);
  await button(page, "An assignment").click();
  await button(page, "Add").click();
  const shelf = page.getByRole("dialog", { name: "Add to the assignment" });
  // Arrows move among the tabs, and add nothing.
  await shelf.getByRole("tab", { name: "Levels" }).press("ArrowLeft");
  await expect(shelf.getByRole("status")).toHaveText("0 chosen");
  await offer(shelf, /Latin squares$/).click();
  await shelf.getByRole("tab", { name: "Levels" }).click();
  await shelf.getByRole("tabpanel").getByRole("button").first().click();
  await shelf.getByRole("tab", { name: "Puzzles" }).click();
  await offer(shelf, /4 × 4, easy/i).click();
  await page.keyboard.press("Escape");
  await offer(page, /^Move up/).nth(1).click();
  await offer(page, /^Remove/).first().dblclick();
  await expect(offer(page, /^Remove/)).toHaveCount(2);
  await button(page, "Undo").click();
  await page.getByLabel("Pass mark").selectOption("60");
  const link = await shared(page, "Link").inputValue();
  expect(link).toMatch(/#\/play\?levels=1,latin,4-easy-\d+&pass=60$/);
  await expectAccessible(page);

  const pixels = await page.getByRole("img", { name: "QR code" }).evaluate(async (svg) => {
    const image = Object.assign(new Image(400, 400), { src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}` });
    await image.decode();
    const context = new OffscreenCanvas(400, 400).getContext("2d");
    context.drawImage(image, 0, 0, 400, 400);
    return [...context.getImageData(0, 0, 400, 400).data];
  });
  expect(jsQR(Uint8ClampedArray.from(pixels), 400, 400).data).toBe(link);

  await button(page, "Close").click();
  await openShare(page);
  await expect(shared(page, "Link")).toHaveValue(link);
  await page.reload();
  await page.setViewportSize({ width: 360, height: 640 });
  await openShare(page);
  await button(page, "An assignment").click();
  await expect(shared(page, "Link")).toHaveValue(link);
  await expectNoSidewaysScroll(page);
  expect(await page.getByRole("dialog").evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
});

test("both snippets show what was on screen, and the last part cannot be unticked", async ({ page, open, lesson }) => {
  await open("#/explore?f=26010&g=22185&start=1,1&t=11&panels=rules,board,jump");
  await openShare(page);
  const ticked = page.locator("h3 + .share-checks input:checked");
  await ticked.first().click();
  await expect(shared(page, "Link")).toHaveValue(/&panels=board,jump$/);
  await expectPosition(page.frameLocator("dialog iframe"), "5,5");
  await expect(page.frameLocator("dialog iframe").getByTestId("rule-f")).toHaveCount(0);
  const snippets = [await shared(page, "Frame").inputValue(), await shared(page, "Element").inputValue()];
  await ticked.last().click();
  await expect(ticked).toHaveCount(1);
  await expect(ticked).toBeDisabled();

  for (const snippet of snippets) {
    await lesson(`<div style="width: 690px">${snippet}</div>`);
    const frame = page.frameLocator("iframe");
    await expectPosition(frame, "5,5");
    await expect.poll(() => overflow(frame)).toBeLessThanOrEqual(0);
    await expect(frame.getByTestId("rule-f")).toHaveCount(0);
  }
});

test("every item of an assignment stays within Share's frame", async ({ page, open, lesson }) => {
  await open("#/play?levels=1,latin,7-hard-1,primitive");
  await openShare(page);
  await lesson(await shared(page, "Frame").inputValue());
  const frame = page.frameLocator("iframe");
  for (const [index, shows] of ["[data-testid=board]", ".quiz", "[data-testid=puzzle]", ".quiz", "[data-testid=results]"].entries()) {
    await step(frame, index + 1).click();
    await frame.locator(shows).first().waitFor();
    await expect.poll(() => overflow(frame), shows).toBeLessThanOrEqual(0);
  }
});

test("a worksheet is shared and embedded without its answers, unless they are asked for", async ({ page, open }) => {
  const boards = page.getByTestId("puzzle");
  await open("#/worksheet?size=4&seed=3&count=1");
  await expect(boards).toHaveCount(2);
  await openShare(page);
  const without = await shared(page, "Link").inputValue();
  await page.getByLabel("With the answers").check();
  const asked = await shared(page, "Link").inputValue();
  for (const [link, count] of [[without, 1], [asked, 2], [page.url() + "&embed=1", 1]]) {
    await page.goto("about:blank");
    await page.goto(link);
    await expect(boards).toHaveCount(count);
    await expect(page.getByRole("checkbox")).toHaveCount(0);
  }
  await open("#/worksheet?size=4&count=1");
  await expect(page).toHaveURL(/seed=.*answers=0/);
  await expect(boards).toHaveCount(1);
  await page.getByLabel("Answers").check();
  await expect(boards).toHaveCount(2);
});

test("a copy on disk says that students cannot open it, and hands out files that work", async ({ page, context, school }) => {
  test.slow();
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(`${DIST}/square-game.html`)}#/play?levels=latin,1`);
  await openShare(page);
  await expect(page.getByText("students cannot open")).toBeVisible();
  await page.getByRole("dialog").getByLabel("Language").selectOption("de");
  const path = test.info().outputPath("assignment.html");
  writeFileSync(path, await downloaded(page, offer(page, /^This assignment/)));
  await page.goto(pathToFileURL(path).href);
  await expect(page.locator("html")).toHaveAttribute("lang", "de");
  await answerLatin(page, true);
  await expect(step(page, 1).locator(".earned")).toHaveCount(3);
  await page.getByTestId("language").selectOption("en");

  // The assignment's own file gives the whole site, with no assignment in it.
  await openShare(page);
  const files = unzipped(await downloaded(page, offer(page, /^The site/)));
  expect(await downloaded(page, offer(page, /^The single file/))).toEqual(files["square-game.html"]);
  await context.setOffline(false);
  await page.route(`${school.origin}/upload/**`, (route) => {
    const name = new URL(route.request().url()).pathname.replace("/upload/", "");
    return route.fulfill({ body: files[name], contentType: { js: "text/javascript", css: "text/css", html: "text/html" }[name.split(".").pop()] });
  });
  school.pages.set("/uses-upload", `<!doctype html><script src="/upload/embed.js"></script><square-game f="150" g="90" start="1,2"></square-game>`);
  await page.goto(`${school.origin}/uses-upload`);
  await expectPosition(page.frameLocator("iframe"), "1,2");
  await page.goto(`${school.origin}/upload/square-game.html`);
  await page.getByTestId("board").waitFor();
  await expect(page.locator(".steps")).toHaveCount(0);
});

test.describe("without square-game.html", () => {
  test.use({ expectedErrors: /404/ });

  test("a download names the missing file", async ({ page, open }) => {
    await page.route(/square-game\.html/, (route) => route.fulfill({ status: 404, body: "Not found" }));
    await open("#/lists");
    await openShare(page);
    await offer(page, /^The site/).click();
    await expect(page.getByRole("dialog").getByTestId("error")).toContainText("square-game.html");
  });
});
