// Folds a built site into one page, square-game.html. Usage: node single-file.js FOLDER
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const folder = process.argv[2] ?? "dist";

/** @param {string} name */
const read = (name) => readFileSync(join(folder, name));

/**
 * @param {string} attributes
 * @param {string} source
 */
function script(attributes, source) {
  if (/<\/script|<!--/i.test(source)) throw new Error(`The script with ${attributes} cannot be inlined.`);
  return `<script ${attributes}>${source}</script>\n`;
}

const page = read("index.html").toString();
const [, glue, wasm] = page.match(/data-glue="([^"]+)" data-wasm="([^"]+)"/) ?? [];
if (!glue || !wasm) throw new Error("index.html does not name its module. Build it with Trunk first.");

const scripts = [
  script('id="wasm" type="application/gzip"', gzipSync(read(wasm), { level: 9 }).toString("base64")),
  script('id="worker" type="text/plain"', read("worker.js").toString()),
  script('id="glue"', read(glue).toString()),
  script('id="loader"', read("boot.js").toString()),
];

const whole = page
  .replace(/<script[^>]*><\/script>/g, "")
  .replace(/<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (_, name) => `<style>${read(name)}</style>`)
  .replace(/(<link rel="icon" href=")([^"]+)/, (_, tag, name) => `${tag}data:image/svg+xml;base64,${read(name).toString("base64")}`)
  .replace("</body>", () => `${scripts.join("")}</body>`);

writeFileSync(join(folder, "square-game.html"), whole);
