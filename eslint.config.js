import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "tests/data"] },
  js.configs.recommended,
  // Tests and benchmarks hand functions to the browser, so both sets of names occur in them.
  { files: ["scripts/**", "tests/**", "benches/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["assets/later-part.js", "assets/loader.js", "assets/unpack.js"], languageOptions: { globals: globals.browser } },
  { files: ["assets/shell.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["assets/service-worker.js"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
];
