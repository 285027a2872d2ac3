// Splits the app module into the part that every view needs and parts that are fetched on demand.
// The split points are the uses of `part!`: see src/web/parts/lazy.rs.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Where cargo leaves the release build, as index.html names its profile. */
const BUILT = "wasm32-unknown-unknown/page/app.wasm";
const HEADER_LENGTH = 8;
const CUSTOM_SECTION = 0;
const LOADER = "__wasm_split.js";

/** Code that several parts share makes dozens of tiny modules. Up to this many bytes they travel end to end in one file. */
const SMALL = 5000;
const SMALL_FILE = "part-small.wasm";
const SMALL_LOADER = `let small;
function smallPart(start, end) {
  small ??= squareGameHost.download("${SMALL_FILE}");
  small.catch(() => (small = undefined));
  return small.then((bytes) => bytes.slice(start, end));
}
`;

/**
 * @param {string} program
 * @param {string[]} options
 */
const run = (program, options) => execFileSync(program, options, { encoding: "utf8", maxBuffer: Infinity });

/**
 * A module without its custom sections, whose symbols are a third of a part's download. After the
 * header, each section is an id, a length in LEB128, and that many bytes.
 * @param {Buffer} module
 */
function stripped(module) {
  const kept = [module.subarray(0, HEADER_LENGTH)];
  for (let start = HEADER_LENGTH, end = 0; start < module.length; start = end) {
    let [length, shift] = [0, 0];
    end = start + 1;
    do {
      length |= (module[end] & 0x7f) << shift;
      shift += 7;
    } while (module[end++] & 0x80);
    end += length;
    if (module[start] !== CUSTOM_SECTION) kept.push(module.subarray(start, end));
  }
  return Buffer.concat(kept);
}

/**
 * Gives, for each part, the JavaScript that promises its bytes. They come through boot.js, which
 * knows their hashed names, minds no MIME type, and finds them inside the single file.
 * @param {string} from
 * @param {string} to
 */
function writeParts(from, to) {
  /** @type {Map<string, string>} */
  const sources = new Map();
  let small = Buffer.alloc(0);
  for (const part of readdirSync(from).filter((name) => name.endsWith(".wasm")).sort()) {
    const bytes = stripped(readFileSync(join(from, part)));
    if (bytes.length <= SMALL) {
      sources.set(part, `smallPart(${small.length}, ${small.length + bytes.length})`);
      small = Buffer.concat([small, bytes]);
    } else {
      sources.set(part, `squareGameHost.download("part-${part}")`);
      writeFileSync(join(to, `part-${part}`), bytes);
    }
  }
  writeFileSync(join(to, SMALL_FILE), small);
  return sources;
}

/**
 * Replaces `app.js` and `app_bg.wasm` in the folder, and adds the parts and their loader.
 * @param {string} folder
 */
export function splitApp(folder) {
  const target = JSON.parse(run("cargo", ["metadata", "--format-version=1", "--no-deps"])).target_directory;
  const scratch = join(folder, "split");
  run("wasm-split-cli", [join(target, BUILT), scratch, "--out-name=app"]);
  const main = join(scratch, "app.wasm");
  // The parts call into the main module through exports that wasm-bindgen would otherwise drop.
  run("wasm-bindgen", [main, "--target=web", "--out-dir", folder, "--keep-lld-exports", "--no-demangle", "--no-typescript", "--remove-name-section", "--remove-producers-section"]);
  rmSync(main);

  const sources = writeParts(scratch, folder);
  const loader = readFileSync(join(scratch, LOADER), "utf8")
    .replace(/fetch\(new URL\("\.\/([^"]+)", import\.meta\.url\)\)/g, (whole, part) => sources.get(part) ?? whole)
    .replaceAll("WebAssembly.instantiateStreaming(src,", "WebAssembly.instantiate(await src,");
  if (/fetch\(|Streaming/.test(loader)) throw new Error("wasm-split-cli wrote a loader that split.js does not know.");
  writeFileSync(join(folder, LOADER), SMALL_LOADER + loader);
  rmSync(scratch, { recursive: true });
}
