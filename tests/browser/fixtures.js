// Every test gets the built site, from a sub-path and under a strict policy, and fails on any
// console error or any request that leaves the test's own servers.
import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { serve } from "./harness.js";

const server = [
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async ({}, use) => {
    const running = await serve();
    await use(running);
    running.close();
  },
  { scope: "worker" },
];

export const test = base.extend({
  site: server,
  // A second origin, for the lesson that embeds the site.
  school: server,
  // A pattern for the console errors that a test provokes on purpose.
  expectedErrors: [null, { option: true }],

  // Whether the site may install its service worker, which would hide requests from page.route().
  installs: [false, { option: true }],

  // Playwright's own way to block service workers throws in a sandboxed frame.
  context: async ({ context, installs }, use) => {
    if (!installs) await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
    await use(context);
  },

  page: async ({ page, site, school, expectedErrors }, use) => {
    const problems = [];
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("request", (request) => {
      const allowed = [site.origin, school.origin, "blob:", "data:", "file:"];
      if (!allowed.some((start) => request.url().startsWith(start))) problems.push(`request to ${request.url()}`);
    });
    await use(page);
    expect(problems.filter((problem) => !expectedErrors?.test(problem))).toEqual([]);
  },

  // lesson(html) loads a page of another origin, which has embed.js.
  lesson: async ({ page, site, school }, use) => {
    await use(async (body) => {
      const path = `/lesson-${school.pages.size}`;
      school.pages.set(path, `<!doctype html><title>Lesson</title><script src="${site.url}embed.js" defer></script>${body}`);
      await page.goto(school.origin + path);
    });
  },

  // open("#/explore?…") loads a link and waits for the page to start.
  open: async ({ page, site }, use) => {
    await use(async (fragment = "") => {
      await page.goto(site.url + fragment);
      await page.locator("main").waitFor();
    });
  },
});

export { expect };

// Where a cell is within the board. `scope` is a page or a frame.
export async function cellPosition(scope, row, column) {
  const board = scope.getByTestId("board").first();
  await expect(board.locator("canvas[width], .tile-grid")).toBeVisible();
  await expect(board).toHaveAttribute("data-grid");
  const [x, y, pitch] = (await board.getAttribute("data-grid")).split(",").map(Number);
  return { x: x + (column - 0.5) * pitch, y: y + (row - 0.5) * pitch };
}

export async function clickCell(scope, row, column) {
  await scope.getByTestId("board").first().click({ position: await cellPosition(scope, row, column) });
}

export function expectPosition(scope, value) {
  return expect(scope.getByTestId("position")).toHaveAttribute("data-value", value);
}

export function button(scope, name) {
  return scope.getByRole("button", { name, exact: true });
}

// Replaces a field's text key by key, as a person does. The field must keep the focus and every key.
export async function type(field, text) {
  const { keyboard } = field.page();
  await field.press("ControlOrMeta+a");
  if (text === "") await keyboard.press("Delete");
  for (const key of text) {
    await keyboard.type(key);
    await expect(field).toBeFocused();
  }
  await expect(field).toHaveValue(text);
}

// Replaces a field's text from the clipboard.
export async function paste(field, text) {
  await field.evaluate((_, copied) => {
    const supply = (event) => {
      event.clipboardData.setData("text/plain", copied);
      event.preventDefault();
    };
    addEventListener("copy", supply, { once: true, capture: true });
  }, text);
  for (const key of ["a", "c", "v"]) await field.press(`ControlOrMeta+${key}`);
}

// The bytes that clicking `control` downloads.
export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await download.path());
}

export async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map((found) => `${found.id}: ${found.nodes.map((node) => node.html).join(" | ")}`)).toEqual([]);
}

export async function expectNoSidewaysScroll(page) {
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
