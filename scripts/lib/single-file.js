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

/** @param {string} name */
const packed = (name) => gzipSync(read(name), { level: 9 }).toString("base64");

// The engine's glue is an ES module, which a page opened from disk cannot import.
const engine = read("engine.js")
  .toString()
  .replace(/^export \{.*$/gm, "")
  .replace(/^export /gm, "")
  .replaceAll("import.meta.url", "location.href");

const scripts = [
  script('id="app-wasm" type="application/gzip"', packed(wasm)),
  script('id="engine-wasm" type="application/gzip"', packed("engine_bg.wasm")),
  script('id="worker" type="text/plain"', read("worker.js").toString()),
  script('id="app-glue"', read(glue).toString()),
  script('id="engine-glue"', `const inlineEngine = (() => {\n${engine}\nreturn { begin, initSync, default: __wbg_init };\n})();\n`),
  script('id="pool"', read("pool.js").toString()),
  script('id="loader"', read("boot.js").toString()),
];

const whole = page
  .replace(/<script[^>]*><\/script>/g, "")
  .replace(/<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (_, name) => `<style>${read(name)}</style>`)
  .replace("</body>", () => `${scripts.join("")}</body>`);

writeFileSync(join(folder, "square-game.html"), whole);
