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

  // The parts come through boot.js, which knows their hashed names, minds no MIME type, and finds
  // them inside the single file.
  const loader = readFileSync(join(scratch, LOADER), "utf8")
    .replace(/fetch\(new URL\("\.\/([^"]+)", import\.meta\.url\)\)/g, 'squareGameHost.download("part-$1")')
    .replaceAll("WebAssembly.instantiateStreaming(src,", "WebAssembly.instantiate(await src,");
  if (/fetch\(|Streaming/.test(loader)) throw new Error("wasm-split-cli wrote a loader that split.js does not know.");
  writeFileSync(join(folder, LOADER), loader);
  for (const part of readdirSync(scratch).filter((name) => name.endsWith(".wasm"))) {
    writeFileSync(join(folder, `part-${part}`), stripped(readFileSync(join(scratch, part))));
  }
  rmSync(scratch, { recursive: true });
}
