// What the benchmarks share: timing a command, and printing figures beside their targets.
import { spawnSync } from "node:child_process";

/** @param {number[]} values */
export function median(values) {
  return [...values].sort((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/**
 * Runs a command to its end.
 * @param {string[]} command
 * @param {string} [input]
 */
export function timed([program = "", ...rest], input) {
  const began = performance.now();
  const env = { ...process.env, RAYON_NUM_THREADS: "1" };
  const { status, stdout, stderr } = spawnSync(program, rest, { input, env, encoding: "utf8", maxBuffer: 1 << 30 });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return { milliseconds: performance.now() - began, stdout, stderr };
}

/**
 * Prints one figure, and whether it meets its target if it has one.
 * @param {string} what
 * @param {string} measured
 * @param {string} [target]
 * @param {boolean} [isMet]
 */
export function report(what, measured, target, isMet) {
  const verdict = target ? `${isMet ? "meets" : "MISSES"} the target: ${target}` : "";
  console.log(`${what.padEnd(47)} ${measured.padEnd(63)} ${verdict}`.trimEnd());
}

/**
 * A seeded source of whole numbers below a bound.
 * @param {number} seed
 */
export function seeded(seed) {
  return (/** @type {number} */ bound) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound);
}

/**
 * The ascending coefficients of a random monic, bipermutive linear rule.
 * @param {(bound: number) => number} below
 * @param {number} q
 * @param {number} d
 */
export function linearRule(below, q, d) {
  return [1 + below(q - 1), ...Array.from({ length: d - 2 }, () => below(q)), 1];
}

/**
 * A list of random linear pairs of diameter 6, one a line.
 * @param {number} count
 */
export function pairList(count) {
  const below = seeded(6);
  const code = () => {
    const rule = linearRule(below, 2, 6);
    const bit = (/** @type {number} */ input) => rule.reduce((sum, a, i) => sum ^ (a & (input >> (5 - i))), 0);
    return BigInt(`0b${Array.from({ length: 64 }, (_, i) => bit(63 - i)).join("")}`);
  };
  const codes = Array.from({ length: 200 }, code);
  return Array.from({ length: count }, () => `${codes[below(200)]} ${codes[below(200)]}\n`).join("");
}
