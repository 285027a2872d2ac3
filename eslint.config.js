import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

// Declared in static/globals.d.ts.
const shared = { squareGameGlue: "readonly", squareGameSave: "readonly", squareGameHost: "readonly", squareGamePool: "readonly" };

export default [
  { ignores: ["dist", "target", "fuzz/target", "test-results"] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.ts"] })),
  // Tests and benchmarks run in Node, and hand functions to the page.
  { ignores: ["static/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["static/**/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, ...globals.worker, ...shared },
    },
  },
  { files: ["static/embed/*.js"], languageOptions: { sourceType: "module" } },
  {
    files: ["tests/**/*.js"],
    rules: {
      "no-restricted-syntax": ["error", {
        selector: "CallExpression[callee.property.name='fill']:not([callee.object.callee.name=/Array$/])",
        message: "fill() hides faults that keys reveal. Use type() or paste() from fixtures.js.",
      }],
    },
  },
];
