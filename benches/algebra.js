// Times oca's algebra beside PARI/GP's minpoly, factor and fforder on the same pairs, and checks
// that they agree. Then times oca batch on two sizes of list. Usage: node algebra.js OCA
import { linearRule, median, pairList, report, seeded, timed } from "./common.js";

const oca = process.argv[2] ?? "oca";
const PAIRS = 200;

// PARI/GP gets a shortcut that oca does not take: f modulo h in place of the matrix.
const GP_ORDER = `
order(f, g, q) = {
  my(h = Mod(1, q) * (x^poldegree(f) * f - g), F = factor(minpoly(Mod(Mod(1, q) * f, h))));
  lcm(vector(#F~, i, fforder(ffgen(F[i, 1])) * q^if(F[i, 2] > 1, logint(F[i, 2] - 1, q) + 1)))
};`;

/** @param {() => {milliseconds: number, stdout: string}} run */
function thrice(run) {
  const runs = [run(), run(), run()];
  return { milliseconds: median(runs.map((each) => each.milliseconds)), stdout: runs[0]?.stdout ?? "" };
}

const gp = (/** @type {string} */ script) => timed(["gp", "-q", "-s", "100000000"], script);
const idle = thrice(() => gp("")).milliseconds;

for (const [q, d] of /** @type {const} */ ([[2, 17], [2, 33], [2, 62], [2, 65], [3, 13], [3, 41], [251, 9]])) {
  const below = seeded(q * d);
  const candidates = Array.from({ length: 3 * PAIRS }, () => [linearRule(below, q, d), linearRule(below, q, d)]);
  const list = (/** @type {number[][][]} */ pairs) => pairs.map((pair) => pair.map((rule) => `ascending: ${rule.join(" ")}`).join(";")).join("\n");
  const batch = (/** @type {number[][][]} */ pairs) => timed([oca, "batch", "-", "--q", String(q)], list(pairs));
  const longest = (/** @type {string} */ csv) => csv.trim().split("\n").slice(1).map((line) => line.split(",")[7]?.replaceAll("_", ""));
  const verdicts = longest(batch(candidates).stdout);
  const pairs = candidates.filter((_, i) => verdicts[i] !== "not orthogonal").slice(0, PAIRS);

  const ours = thrice(() => batch(pairs));
  const calls = pairs.map(([f, g]) => `print(order(Polrev([${f}]), Polrev([${g}]), ${q}));`);
  const pari = thrice(() => gp([GP_ORDER, ...calls].join("\n")));
  if (longest(ours.stdout).join("\n") !== pari.stdout.trim()) throw new Error(`oca and PARI/GP disagree at q = ${q}, d = ${d}`);
  const [mine, theirs] = [ours.milliseconds / pairs.length, (pari.milliseconds - idle) / pairs.length];
  report(`q = ${q}, d = ${d}, time for one pair`, `oca ${mine.toFixed(2)} ms, PARI/GP ${theirs.toFixed(2)} ms: ${(theirs / mine).toFixed(1)} × as fast`, "at least as fast", mine <= theirs);
}

for (const count of [50_000, 500_000]) {
  const { milliseconds, stderr } = timed(["time", "-f", "%M", oca, "batch", "-"], pairList(count));
  report(`oca batch, ${count} pairs, one thread`, `${(milliseconds / 1000).toFixed(2)} s, ${Math.round(Number(stderr) / 1024)} MB`);
}
