// The real hosts are slow to install and to run, so only scripts/test-slow runs these.
import usual from "../../playwright.config.js";

export default { ...usual, projects: undefined, testDir: ".", testMatch: "hosts.js", outputDir: "../../test-results", workers: 1, timeout: 300_000 };
