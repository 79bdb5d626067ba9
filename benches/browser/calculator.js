// The first result, keystrokes, and memory over many edits.
import { earlierSite, open, quantile, report, site } from "./harness.js";

/**
 * One visit with an empty cache, in milliseconds.
 * @param {string} base
 * @param {{ hash: string, isSlow: boolean }} visit
 */
async function timeVisit(base, { hash, isSlow }) {
  const page = await open(hash, { rest: 1000, isSlow, base });
  const mark = await page.waitForFunction(() => performance.getEntriesByName("first result")[0]?.startTime);
  const result = (await mark.jsonValue()) ?? NaN;
  const paint = await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0]?.startTime ?? NaN);
  await page.close();
  return { result, paint };
}

export async function firstResult() {
  const visits = [
    { hash: "calculator", isSlow: false, target: 250 },
    { hash: "calculator", isSlow: true, ratio: 0.65 },
    { hash: "worksheets/turbine", isSlow: false, ratio: 1.1 },
    { hash: "worksheets/turbine", isSlow: true, ratio: 1.1 },
  ];
  for (const visit of visits) {
    const now = [];
    const before = [];
    for (let run = 0; run < 9; run++) {
      if (earlierSite) before.push((await timeVisit(earlierSite.url, visit)).result);
      now.push(await timeVisit(site.url, visit));
    }
    const time = quantile(now.map(({ result }) => result), 0.5);
    report(`First result of ${visit.hash}, ${visit.isSlow ? "on a slow phone" : "from loopback"}`, time, "ms", visit.target);
    report("  first paint", quantile(now.map(({ paint }) => paint), 0.5), "ms");
    if (earlierSite) report(`  against the earlier build's ${quantile(before, 0.5).toFixed(0)} ms`, time / quantile(before, 0.5), "×", visit.ratio);
  }
}

/**
 * Types temperatures up to 700 °C at 1 MPa, and times each with its plot.
 * @param {import("playwright-core").Page} page
 * @param {number} count
 * @param {boolean} paced whether they come at the pace of fast typing, or all at once
 * @param {number} lowest in °C; below 180 some of the states are liquid
 */
function type(page, count, paced, lowest = 200) {
  return page.evaluate(async ({ count, paced, lowest }) => {
    const input = /** @type {HTMLInputElement} */ (document.getElementById("first-input"));
    const times = [];
    for (let edit = 0; edit < count; edit++) {
      if (paced || edit % 100 === 0) await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, paced ? 120 : 0)));
      const start = performance.now();
      input.value = String(lowest + ((edit * 37) % (700 - lowest)));
      input.dispatchEvent(new Event("input", { bubbles: true }));
      // The app updates in microtasks.
      for (let turn = 0; turn < 40; turn++) await null;
      const shown = document.querySelector("data[data-property=T]")?.getAttribute("value");
      if (Math.abs(Number(shown) - 273.15 - Number(input.value)) > 1e-9) throw new Error("the result lags");
      const plotted = document.querySelector(".live canvas")?.ariaLabel;
      if (!plotted?.includes(`at ${input.value} °C`)) throw new Error("the plot lags");
      if (paced) document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, { count, paced, lowest });
}

export async function keystrokes() {
  for (const { rate, target } of [{ rate: 1, target: 16 }, { rate: 4, target: 100 }]) {
    const page = await open("calculator");
    await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate });
    report(`Keystroke, laid out, CPU slowed ${rate}×, 95th percentile`, quantile(await type(page, 200, true), 0.95), "ms", target);
    await page.close();
  }
}

export async function sliders() {
  for (const name of ["T", "p"]) {
    const page = await open("calculator");
    const frameTime = await page.getByRole("slider", { name: `Sweep ${name}` }).evaluate(async (element) => {
      const slider = /** @type {HTMLInputElement} */ (element);
      const frames = 120;
      const start = performance.now();
      for (let frame = 0; frame < frames; frame++) {
        slider.value = String(Number(slider.max) * (0.05 + (0.8 * frame) / frames));
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise(requestAnimationFrame);
      }
      return (performance.now() - start) / frames;
    });
    report(`A frame while the slider of ${name} is dragged (${(1000 / frameTime).toFixed(0)} a second)`, frameTime, "ms", 33.3);
    await page.close();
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
    await type(page, 10_000, false, 150);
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
