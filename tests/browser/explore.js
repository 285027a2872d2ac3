// What Explore's specs share: its menus, its text and its canvases.
import { button, downloaded, paste } from "./fixtures.js";

export const cycleSum = (page) => page.getByTestId("cycle-sum");
export const verdict = (page) => page.locator(".outcome");
export const progress = (page) => page.locator(".where b");
export const openTab = (page, name) => page.getByRole("tab", { name }).click();
export const picture = (frame) => frame.locator("canvas").evaluate((canvas) => canvas.toDataURL());

// The square (slope · r + c) mod order, as a spreadsheet copies it.
export const square = (order, slope) =>
  Array.from({ length: order }, (_, r) => Array.from({ length: order }, (_, c) => ((slope * r + c) % order) + 1).join("\t")).join("\n");

export async function pastePair(page, f, g) {
  await paste(page.getByTestId("rule-f"), f);
  await paste(page.getByTestId("rule-g"), g);
}

export async function chooseExample(page, name) {
  await button(page, "Examples").click();
  await button(page, name).click();
}

// The bytes of a figure, from its own menu.
export async function saveFigure(page, figure, format) {
  const menu = button(page, `Download: ${figure}`);
  if ((await menu.getAttribute("aria-expanded")) === "false") await menu.click();
  return downloaded(page, button(page, format));
}

// The number of a canvas's pixels that have exactly this colour.
export const pixelsOf = (frame, colour) => frame.locator("canvas").evaluate((canvas, colour) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return new Uint32Array(data.buffer).filter((_, i) => colour.every((value, channel) => data[4 * i + channel] === value)).length;
}, [...colour, 255]);
