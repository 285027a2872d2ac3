// Folds the site into one page, square-game.html.
import { gzipSync } from "node:zlib";

/**
 * boot.js finds a file in the element that has the file's name as its id.
 * @param {string} name
 * @param {string | Buffer} content
 */
function element(name, content) {
  if (name.endsWith(".wasm")) {
    return `<script id="${name}" type="application/gzip">${gzipSync(content, { level: 9 }).toString("base64")}</script>\n`;
  }
  if (/<\/script|<!--/i.test(content.toString())) throw new Error(`${name} cannot be inlined.`);
  return `<script id="${name}"${name === "worker.js" ? ' type="text/plain"' : ""}>${content}</script>\n`;
}

/**
 * @param {string} page The page with no scripts or styles.
 * @param {string} style
 * @param {Map<string, string | Buffer>} files
 */
export function singleFile(page, style, files) {
  // boot.js starts the page, so all else must come before it.
  const ordered = [...files].sort(([a], [b]) => Number(a === "boot.js") - Number(b === "boot.js"));
  const elements = ordered.map(([name, content]) => element(name, content));
  return page.replace("</head>", () => `<style>${style}</style></head>`).replace("</body>", () => `${elements.join("")}</body>`);
}
