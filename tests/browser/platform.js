// A learning platform for SCORM packages. scorm-again checks every call against the standard, and
// what reaches the gradebook follows Moodle's mod/scorm (scorm_12.js, request.js and lib.php):
// - a commit posts only the values that have changed, and marks them as sent before the request;
// - scores are compared as numbers;
// - a request that cannot be made at all is answered with "true";
// - leaving with a score turns the status into passed or failed, if the manifest has a mastery score;
// - an attempt that is completed, passed or failed opens again for review only.
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { downloaded } from "./fixtures.js";

const TYPES = { js: "text/javascript", css: "text/css", html: "text/html" };

export const unzipped = (bytes) => Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, content]) => [name, Buffer.from(content)]));

export async function openShare(page) {
  const share = page.getByRole("button", { name: /^Share/ }).filter({ visible: true });
  await share.first().click();
  await page.getByRole("dialog").waitFor();
}

// The package of the assignment that the page shows.
export async function packageOf(page) {
  if (!(await page.getByRole("dialog").count())) await openShare(page);
  return unzipped(await downloaded(page, page.getByTestId("scorm")));
}

// Runs in the platform's page.
function install(gradebook, mastery) {
  const isOver = ["completed", "passed", "failed"].includes(gradebook["cmi.core.lesson_status"]);
  const given = { ...gradebook, "cmi.core.lesson_mode": isOver ? "review" : "normal" };
  const checker = new window.Scorm12API({ logLevel: 5 });
  checker.loadFromFlattenedJSON(given);
  const [values, marked] = [{ ...given }, { ...given }];
  let error;
  Object.assign(window, { gradebook, network: "up", calls: [] });

  function post() {
    const changed = Object.entries(values).filter(([name, value]) => marked[name] !== value);
    Object.assign(marked, values);
    if (window.network === "up") for (const [name, value] of changed) gradebook[name] = String(value);
    error = window.network === "refusing" ? "101" : "0";
    return String(error === "0");
  }

  const rules = {
    LMSSetValue: (name, value) => ((values[name] = name.includes(".score.") ? Number(value) : value), "true"),
    LMSCommit: post,
    LMSFinish() {
      const score = values["cmi.core.score.raw"];
      if (mastery && score !== undefined && !isOver) values["cmi.core.lesson_status"] = score >= Number(mastery) ? "passed" : "failed";
      return post();
    },
  };
  window.API = { LMSGetLastError: () => error, LMSGetErrorString: (code) => checker.LMSGetErrorString(code) };
  for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    window.API[name] = (...details) => {
      const answer = checker[name](...details);
      error = checker.LMSGetLastError();
      window.calls.push({ name, details, error });
      return error === "0" && rules[name] ? rules[name](...details) : answer;
    };
  }
}

// Launches a package for a student whose attempt so far is `gradebook`, by element name.
export async function launch(page, school, files, gradebook = {}, height = 800) {
  const manifest = files["imsmanifest.xml"].toString();
  const [start, mastery] = [/<resource [^>]*href="(.*?)"/, /masteryscore>(\d+)/].map((pattern) => manifest.match(pattern)?.[1]);
  await page.route(`${school.origin}/package/*`, (route) => {
    const name = new URL(route.request().url()).pathname.split("/").pop();
    return route.fulfill({ body: files[name], contentType: TYPES[name.split(".").pop()] });
  });
  school.pages.set("/platform", `<!doctype html><title>Platform</title>
    <script>${readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8")}</script>
    <script>(${install})(${JSON.stringify(gradebook)}, ${mastery})</script>
    <iframe src="/package/${start}" width="1000" height="${height}"></iframe>`);
  await page.goto("about:blank");
  await page.goto(`${school.origin}/platform`);
  return {
    course: page.frameLocator("iframe"),
    gradebook: () => page.evaluate("gradebook"),
    // "up", "refusing" (the server answers with an error) or "down" (nothing arrives, and nothing says so).
    network: (state) => page.evaluate((value) => (window.network = value), state),
    async leave() {
      await page.locator("iframe").evaluate((frame) => (frame.src = "about:blank"));
      await page.waitForFunction(() => window.calls.at(-1).name === "LMSFinish");
      return page.evaluate("gradebook");
    },
  };
}
