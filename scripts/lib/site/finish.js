// Trunk runs this on what it has staged, before that becomes dist/. It gives every file but the
// pages and embed.js a name with its own content's hash, so that no cache can mix two releases.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { singleFile } from "./single-file.js";

const HASH_LENGTH = 16;
const STYLESHEET = /\s*<link rel="stylesheet" href="\.\/([^"]+)"[^>]*>/g;

const folder = process.env.TRUNK_STAGING_DIR ?? "";
const minify = process.env.TRUNK_PROFILE === "release";
if (!folder) throw new Error("Trunk runs this script. Use scripts/build.");

/**
 * Reads a staged file, and removes it.
 * @param {string} name
 */
function take(name) {
  const content = readFileSync(join(folder, name));
  rmSync(join(folder, name));
  return content;
}

/**
 * Writes a file under its hashed name, and gives that name without its folder.
 * @param {string} name
 * @param {string | Buffer} content
 */
function publish(name, content) {
  const { dir, name: stem, ext } = parse(name);
  const hashed = `${stem}-${createHash("sha256").update(content).digest("hex").slice(0, HASH_LENGTH)}${ext}`;
  writeFileSync(join(folder, dir, hashed), content);
  return hashed;
}

/** Both modules' bindings as one classic script, which workers and pages on disk can run too. */
function bindings() {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: 'export * as app from "./app.js"; export * as engine from "./engine.js";', resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    globalName: "squareGameGlue",
    define: { "import.meta.url": "location.href" },
    minify,
    metafile: true,
    write: false,
  });
  Object.keys(metafile.inputs).filter((name) => name.endsWith(".js")).forEach(take);
  return outputFiles[0].text;
}

const staged = take("index.html").toString().replace(/^\s*\n/gm, "");
const sheets = [...staged.matchAll(STYLESHEET)].map(([, name]) => take(name));
const style = transformSync(sheets.join(""), { loader: "css", minify }).code;
const page = staged.replace(STYLESHEET, "");

/** @type {Map<string, string | Buffer>} */
const files = new Map([["app.js", bindings()]]);
for (const name of ["pool.js", "save.js", "worker.js", "boot.js"]) files.set(name, transformSync(take(name), { minify }).code);
for (const name of readdirSync(folder).filter((file) => file.endsWith(".wasm"))) files.set(name.replace("_bg", ""), take(name));

const names = Object.fromEntries([...files].map(([name, content]) => [name, publish(name, content)]));
const head = `  <link rel="stylesheet" href="./${publish("style.css", style)}" />
    <script defer src="./${names["app.js"]}"></script>
    <script defer src="./${names["pool.js"]}"></script>
    <script defer src="./${names["save.js"]}"></script>
    <script defer src="./${names["boot.js"]}" data-files='${JSON.stringify(names)}'></script>
  </head>`;
writeFileSync(join(folder, "index.html"), page.replace("</head>", head));
writeFileSync(join(folder, "square-game.html"), singleFile(page, style, files));

buildSync({ entryPoints: ["static/embed/element.js"], bundle: true, minify, outfile: join(folder, "embed.js") });

let lesson = take("lesson/index.html").toString();
for (const name of ["lesson.css", "lesson.js"]) {
  lesson = lesson.replace(`"${name}"`, `"${publish(`lesson/${name}`, take(`lesson/${name}`))}"`);
}
writeFileSync(join(folder, "lesson/index.html"), lesson);
