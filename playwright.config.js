import { defineConfig } from "@playwright/test";
import { QUICK_CHROMIUM } from "./tests/browser/harness.js";

export default defineConfig({
  testDir: "tests",
  // See scripts/test-webkit.
  testIgnore: process.env.WEBKIT ? [] : ["webkit.spec.js"],
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { launchOptions: QUICK_CHROMIUM, viewport: { width: 1400, height: 900 }, actionTimeout: 30_000 },
});
