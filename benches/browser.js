// Measures the release build in Chromium. docs/performance.md explains each figure.
import { batches, pairs } from "./browser/batches.js";
import { firstResult, keystrokes, memory } from "./browser/calculator.js";
import { browser, site } from "./browser/harness.js";
import { charts, refits } from "./browser/plots.js";

const chosen = process.argv.slice(2);
console.log(`Chromium ${browser.version()}`);
for (const benchmark of [firstResult, keystrokes, charts, refits, batches, pairs, memory]) {
  if (chosen.length === 0 || chosen.includes(benchmark.name)) await benchmark();
}
await browser.close();
site.close();
