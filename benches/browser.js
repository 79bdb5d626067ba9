// Measures the release build in Chromium. docs/performance.md explains each figure.
import { readFileSync } from "node:fs";
import { batches, pairs, workbooks } from "./browser/batches.js";
import { firstResult, keystrokes, memory, sliders } from "./browser/calculator.js";
import { browser, earlierSite, report, site } from "./browser/harness.js";
import { charts, chooser, refits, standardMap } from "./browser/plots.js";
import { equations } from "./browser/equations.js";
import { cycles, homework, searches } from "./browser/worksheets.js";

/** The ticks that the processors have worked, and those that a virtual machine's host withheld. Linux only. */
function ticks() {
  const line = process.platform === "linux" ? readFileSync("/proc/stat", "utf8") : "";
  const [user = 0, nice = 0, system = 0, , , , , stolen = 0] = line.split(/\s+/).slice(1, 9).map(Number);
  return { worked: user + nice + system, stolen };
}

const chosen = process.argv.slice(2);
console.log(`Chromium ${browser.version()}`);
for (const benchmark of [firstResult, keystrokes, sliders, charts, standardMap, chooser, cycles, searches, equations, homework, refits, batches, pairs, workbooks, memory]) {
  if (chosen.length > 0 && !chosen.includes(benchmark.name)) continue;
  const before = ticks();
  await benchmark();
  const after = ticks();
  const [stolen, worked] = [after.stolen - before.stolen, after.worked - before.worked];
  if (stolen > 0) report("  (processor time that the host withheld)", (100 * stolen) / (stolen + worked), "%");
}
await browser.close();
site.close();
earlierSite?.close();
