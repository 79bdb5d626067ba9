// The first result, keystrokes, and memory over many edits.
import { open, quantile, report } from "./harness.js";

export async function firstResult() {
  for (const [when, rest] of Object.entries({ "while the window opens": 0, "in an open window": 1000 })) {
    const times = [];
    for (let run = 0; run < 9; run++) {
      const page = await open("calculator", { rest });
      const mark = await page.waitForFunction(() => performance.getEntriesByName("first result")[0]?.startTime);
      times.push((await mark.jsonValue()) ?? NaN);
      await page.close();
    }
    report(`First result, painted, ${when} (median of 9)`, quantile(times, 0.5), "ms", 300);
  }
}

/**
 * Types temperatures from 200 to 700 °C at 1 MPa, and times each.
 * @param {import("playwright-core").Page} page
 * @param {number} count
 * @param {boolean} paced whether they come at the pace of fast typing, or all at once
 */
function type(page, count, paced) {
  return page.evaluate(async ({ count, paced }) => {
    const input = /** @type {HTMLInputElement} */ (document.getElementById("first-input"));
    const times = [];
    for (let edit = 0; edit < count; edit++) {
      if (paced || edit % 100 === 0) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, paced ? 120 : 0)));
      const start = performance.now();
      input.value = String(200 + ((edit * 37) % 500));
      input.dispatchEvent(new Event("input", { bubbles: true }));
      // The app updates in microtasks.
      for (let turn = 0; turn < 20; turn++) await null;
      const shown = document.querySelector("data[data-property=T]")?.getAttribute("value");
      if (Math.abs(Number(shown) - 273.15 - Number(input.value)) > 1e-9) throw new Error("the result lags");
      const updated = performance.now() - start;
      if (paced) document.body.getBoundingClientRect();
      times.push({ updated, laidOut: performance.now() - start });
    }
    return times;
  }, { count, paced });
}

/** The calculator's markup without the app, and the least script that rewrites its numbers. */
async function openBarePage() {
  const page = await open("calculator");
  await page.evaluate(() => {
    document.body.replaceWith(document.body.cloneNode(true));
    const input = /** @type {HTMLInputElement} */ (document.getElementById("first-input"));
    const cells = [...document.querySelectorAll("tbody .number")].map((cell) => ({
      data: cell.querySelector("data"),
      text: /** @type {Text} */ ((cell.querySelector("data") ?? cell).firstChild),
      isSaturation: cell.matches(".saturation-title ~ * *"),
    }));
    input.addEventListener("input", () => {
      const t = Number(input.value) + 273.15;
      for (const [index, { data, text, isSaturation }] of cells.entries()) {
        // As in the app, the saturation section stands still above the critical temperature.
        if (isSaturation && t > 647.096) continue;
        const value = t * (1 + index / 700);
        data?.setAttribute("value", String(value));
        text.data = value.toPrecision(6);
      }
    });
  });
  return page;
}

export async function keystrokes() {
  for (const rate of [1, 4]) {
    const percentiles = [];
    for (const start of [() => open("calculator"), openBarePage]) {
      const page = await start();
      await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
      const times = await type(page, 200, true);
      percentiles.push([times.map((time) => time.updated), times.map((time) => time.laidOut)].map((each) => quantile(each, 0.95)));
      await page.close();
    }
    const [[updated = NaN, laidOut = NaN] = [], [, bare = NaN] = []] = percentiles;
    console.log(`Keystroke, CPU slowed ${rate}×, 95th percentile`);
    report("  results updated", updated, "ms", 16);
    report("  and laid out", laidOut, "ms", 16);
    report("  a bare page that only rewrites the numbers, laid out", bare, "ms");
    report("  the app over the bare page", laidOut / bare, "×");
  }
}

export async function memory() {
  const page = await open("calculator");
  const session = await page.context().newCDPSession(page);
  const measure = async () => {
    await page.waitForTimeout(1000);
    await session.send("HeapProfiler.collectGarbage");
    await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    const wasm = await page.evaluate("wasmBindings.default().then((wasm) => wasm.memory.buffer.byteLength)");
    return { wasm: Number(wasm) / 1000, heap: (await session.send("Runtime.getHeapUsage")).usedSize / 1000, nodes, jsEventListeners };
  };
  const exercise = async () => {
    await type(page, 10_000, false);
    const pages = ["plots/al-hamdi", "diagrams", "tables", "tables/batch", "worksheets/gibbs", "fit", "plots", "calculator"];
    for (let change = 0; change < 200; change++) {
      await page.evaluate((hash) => (location.hash = hash), `#/${pages[change % pages.length]}`);
      await page.waitForTimeout(60);
    }
  };
  // The first round fills caches and sets the high-water mark. A slow leak can hide under that for one more.
  await exercise();
  const before = await measure();
  for (let round = 0; round < 3; round++) await exercise();
  const after = await measure();
  console.log("Growth over three more rounds of 10,000 edits and 200 page changes");
  report(`  WebAssembly memory, from ${before.wasm.toFixed(0)} kB`, after.wasm - before.wasm, "kB");
  report(`  JavaScript heap, from ${before.heap.toFixed(0)} kB`, after.heap - before.heap, "kB");
  report(`  DOM nodes, from ${before.nodes}`, after.nodes - before.nodes, "");
  report(`  event listeners, from ${before.jsEventListeners}`, after.jsEventListeners - before.jsEventListeners, "");
  await page.close();
}
