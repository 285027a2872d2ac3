// The element's own styles, on screen and on paper.

/** The height that fits both A4 and Letter, and the most that is shrunk to it, in CSS pixels. */
const PAPER_HEIGHT = 880;
const SHRUNK_UP_TO = 1.6 * PAPER_HEIGHT;

const FITS = '[fit]:not([fit="0"], [fit="false" i])';

// An important rule inside a shadow root outranks every rule of the host page. With `fit` the host
// gives the height, and where it gives none the frame takes a slide's shape.
export const STYLE = `
  :host(:not(${FITS})) { all: initial !important; display: block !important; width: 100% !important; }
  :host(${FITS}) { display: block; width: 100%; height: 100%; }
  :host([hidden]) { display: none !important; }
  iframe { display: block; width: 100%; height: var(--height, 480px); border: 0; border-radius: 12px; }
  :host(${FITS}) iframe { height: 100%; aspect-ratio: 16 / 9; }
  p { margin: 0; padding: 16px; font: 16px/1.5 system-ui, sans-serif; color: #1b2130; background: #f7f6f2; overflow-wrap: anywhere; }
  [hidden], .unloaded { display: none; }
  @media print {
    :host(:not(${FITS})) iframe { height: auto; max-width: var(--paper-width); aspect-ratio: var(--shape); break-inside: avoid; }
    :host(:not(${FITS})) iframe[data-sheets] { height: calc(var(--sheets) * 100vh); max-width: none; aspect-ratio: auto; border-radius: 0; break-before: page; break-inside: auto; }
    .unloaded:has(~ iframe:not([data-ready])) { display: block; }
    :host iframe:not([data-ready]) { display: none; }
  }`;

/**
 * No message can pass while a page prints. So the frame's content keeps the layout that it had on
 * screen and scales to the paper, and the frame keeps that shape. A worksheet's frame is instead as
 * high as so many pages, and shares itself equally among its sheets.
 * @param {HTMLIFrameElement} frame
 * @param {number} height
 * @param {number} sheets
 */
export function setHeight(frame, height, sheets) {
  const width = frame.clientWidth;
  const scale = height > SHRUNK_UP_TO ? 1 : Math.min(1, PAPER_HEIGHT / height);
  frame.toggleAttribute("data-sheets", sheets > 0);
  frame.style.setProperty("--sheets", String(sheets));
  frame.style.setProperty("--height", `${height}px`);
  frame.style.setProperty("--shape", `${width} / ${height}`);
  frame.style.setProperty("--paper-width", `${width * scale}px`);
}
