// Measures the release build in Chromium. docs/performance.md explains each figure.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launchChromium } from "../scripts/lib/browser.js";
import { serve } from "../scripts/lib/serve.js";

const site = await serve("dist");
const browser = await launchChromium();

/**
 * @param {number[]} values
 * @param {number} share
 */
function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))] ?? NaN;
}

/**
 * @param {string} what
 * @param {number} value
 * @param {string} unit
 * @param {number} [target]
 */
function report(what, value, unit, target) {
  const verdict = target === undefined ? "" : `${value <= target ? "within" : "OVER"} ${target}`;
  console.log(`${what.padEnd(64)}${value.toFixed(1).padStart(9)} ${unit.padEnd(3)} ${verdict}`);
}

/**
 * A page in a new context, so that nothing is cached.
 * @param {string} hash
 * @param {import("playwright-core").BrowserContextOptions & { rest?: number }} [options] `rest` is a pause before the visit
 */
async function open(hash, { rest = 0, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block", ...options });
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector("data")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => performance.mark("first result")));
    }).observe(document, { childList: true, subtree: true });
  });
  await page.waitForTimeout(rest);
  await page.goto(`${site.url}#/${hash}`);
  await page.waitForSelector("main h1", { state: "attached" });
  return page;
}

async function firstResult() {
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

async function keystrokes() {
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

/**
 * The median time of each chart on a page to be laid out, drawn and rasterised anew.
 * @param {import("playwright-core").Page} page
 */
function redraws(page) {
  return page.evaluate(async () => {
    const results = [];
    for (const figure of document.querySelectorAll("figure")) {
      const canvas = figure.querySelector("canvas");
      const times = [];
      const buttons = [...figure.querySelectorAll("button")];
      for (let run = 0; run < 7; run++) {
        buttons.find((button) => button.ariaLabel === "Zoom in")?.click();
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const start = performance.now();
        buttons.find((button) => button.textContent === "Reset")?.click();
        for (let turn = 0; turn < 20; turn++) await null;
        canvas?.getContext("2d")?.getImageData(0, 0, 1, 1);
        times.push(performance.now() - start);
      }
      results.push({ isMap: figure.classList.contains("map"), time: times.sort((a, b) => a - b)[3] ?? NaN });
    }
    return results;
  });
}

async function charts() {
  const plots = ["al-hamdi", "van-der-waals", "virial-volume", "closest", "al-janabi?data=if97", "latent-heat", "equations-of-state"];
  const diagrams = ["Ts", "hs", "ph", "pv", "Tv", "pT"].map((id) => `diagrams?diagram=${id}&lines-v=1&lines-s=1&lines-h=1`);
  for (const deviceScaleFactor of [1, 2]) {
    /** @type {Awaited<ReturnType<typeof redraws>>} */
    const results = [];
    for (const hash of [...plots.map((id) => `plots/${id}`), ...diagrams]) {
      const page = await open(hash, { deviceScaleFactor });
      // With its axes and colour bar, this leaves a map of at least 600×400.
      await page.addStyleTag({ content: ".map .frame { width: 750px; height: 456px }" });
      results.push(...(await redraws(page)));
      await page.close();
    }
    const slowest = (/** @type {boolean} */ isMap) => Math.max(...results.filter((each) => each.isMap === isMap).map((each) => each.time));
    report(`Slowest 600×400 map, pixel ratio ${deviceScaleFactor}`, slowest(true), "ms", 150);
    report(`Slowest other chart, pixel ratio ${deviceScaleFactor}`, slowest(false), "ms", 30);
  }
}

/**
 * Times work from `start` to the frame in which `selector` appears, with the longest that the page
 * stood still. The page keeps the time itself, since Playwright looks only twice a second.
 * @param {import("playwright-core").Page} page
 * @param {() => Promise<unknown>} start
 * @param {string} selector
 */
async function timeUntil(page, start, selector) {
  const watch = await page.evaluateHandle((selector) => {
    let [began, last, longest] = [0, performance.now(), 0];
    const tick = () => ([longest, last] = [Math.max(longest, performance.now() - last), performance.now()]);
    setInterval(tick, 5);
    for (const type of ["hashchange", "change"]) addEventListener(type, ({ timeStamp }) => ([began, last, longest] = [timeStamp, timeStamp, 0]), true);
    /** @type {Promise<{ time: number, longest: number }>} */
    const result = new Promise((resolve) => {
      new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        requestAnimationFrame(() => setTimeout(() => {
          tick();
          resolve({ time: last - began, longest });
        }));
      }).observe(document, { childList: true, subtree: true });
    });
    return { result };
  }, selector);
  await start();
  return watch.evaluate(({ result }) => result);
}

async function refits() {
  for (const [model, properties] of Object.entries({ "al-janabi": ["ug", "hg"], "al-hamdi": ["v", "u", "h", "s"] })) {
    const runs = [];
    for (const property of properties) {
      const page = await open("tables");
      const go = () => page.evaluate((hash) => (location.hash = hash), `#/fit?model=${model}&property=${property}`);
      runs.push(await timeUntil(page, go, "data[data-model=fit]"));
      await page.close();
    }
    report(`Refit of ${model}, slowest property`, Math.max(...runs.map((run) => run.time)), "ms", 2000);
    report("  longest pause of the page", Math.max(...runs.map((run) => run.longest)), "ms");
  }
}

/** The peak resident memory of the largest renderer, in MB. Linux only. */
async function rendererPeak() {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  const lines = process.platform === "linux" ? execFileSync("grep", ["-hs", "VmHWM", ...files], { encoding: "utf8" }) : "";
  return Math.max(...[...lines.matchAll(/\d+/g)].map(([kilobytes]) => Number(kilobytes) / 1000), 0);
}

/**
 * Runs a file through the Tables page, and leaves the page open.
 * @param {string} header
 * @param {string[]} rows
 * @param {string} kind
 */
async function batch(header, rows, kind) {
  const page = await open("tables/batch");
  const buffer = Buffer.from([header, ...rows].join("\n"));
  const give = () => page.setInputFiles("input[type=file]", { name: "states.csv", mimeType: "text/csv", buffer });
  const { time, longest } = await timeUntil(page, give, ".table tbody tr:nth-child(25)");
  const hasTarget = rows.length === 100_000;
  report(`Batch of ${rows.length} ${kind} rows of ${header}`, time, "ms", hasTarget ? 3000 : undefined);
  report("  longest pause of the page", longest, "ms");
  report("  peak memory of the tab", await rendererPeak(), "MB", hasTarget ? 300 : undefined);
  return page;
}

/**
 * @param {number} length
 * @param {(row: number) => string} row
 */
function rowsOf(length, row) {
  return Array.from({ length }, (_, index) => row(index));
}

async function batches() {
  /** @type {[string, number, (row: number) => string][]} */
  const cases = [
    ["T (°C),p (MPa)", 50_000, (row) => `${20 + (row % 770)},${(0.01 + (row % 997) / 40).toFixed(3)}`],
    ["T (°C),p (MPa)", 100_000, (row) => `${20 + (row % 770)},${(0.01 + (row % 997) / 40).toFixed(3)}`],
    ["T (°C),p (MPa)", 200_000, (row) => `${20 + (row % 770)},${(0.01 + (row % 997) / 40).toFixed(3)}`],
    ["p (MPa),h (kJ/kg)", 100_000, (row) => `${(0.01 + (row % 997) / 40).toFixed(3)},${100 + (row % 3701)}`],
    ["h (kJ/kg),s (kJ/kg/K)", 100_000, (row) => `${2300 + (row % 1201)},${(6.4 + (row % 997) / 1000).toFixed(3)}`],
    ["T (°C),x", 100_000, (row) => `${1 + (row % 373)},${(row % 997) / 1000}`],
    ["p (MPa),x", 100_000, (row) => `${(0.01 + (row % 881) / 40).toFixed(3)},${(row % 997) / 1000}`],
  ];
  for (const [header, length, row] of cases) await (await batch(header, rowsOf(length, row), "typed")).close();
}

/** The other pairs, on states from all over the p–h diagram: every region, and wet steam. */
async function pairs() {
  const spread = rowsOf(100_000, (row) => `${(0.01 * 5000 ** ((row % 997) / 997)).toPrecision(5)},${100 + (row % 4401)}`);
  const page = await batch("p (MPa),h (kJ/kg)", spread, "mixed");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download CSV").click()]);
  const lines = readFileSync(await download.path(), "utf8").trim().split("\n");
  await page.close();
  // A remark may hold a comma, so quoted cells are emptied.
  const [titles = [], ...states] = lines.map((line) => line.replace(/"[^"]*"/g, "").split(",", 14));
  for (const pair of ["ps", "pv", "pu", "Tv", "Ts", "Th", "Tu", "hs", "vu"]) {
    const columns = [...pair].map((id) => titles.findIndex((title) => title.startsWith(`if97 ${id} (`)));
    const pick = (/** @type {string[]} */ cells) => columns.map((column) => cells[column]).join();
    await (await batch(pick(titles).replaceAll("if97 ", ""), states.map(pick), "mixed")).close();
  }
}

async function memory() {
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
  // The first round fills caches and sets the high-water mark. A leak would show again in the second.
  await exercise();
  const before = await measure();
  await exercise();
  const after = await measure();
  console.log("Growth over a second round of 10,000 edits and 200 page changes");
  report(`  WebAssembly memory, from ${before.wasm.toFixed(0)} kB`, after.wasm - before.wasm, "kB");
  report(`  JavaScript heap, from ${before.heap.toFixed(0)} kB`, after.heap - before.heap, "kB");
  report(`  DOM nodes, from ${before.nodes}`, after.nodes - before.nodes, "");
  report(`  event listeners, from ${before.jsEventListeners}`, after.jsEventListeners - before.jsEventListeners, "");
  await page.close();
}

const chosen = process.argv.slice(2);
console.log(`Chromium ${browser.version()}`);
for (const benchmark of [firstResult, keystrokes, charts, refits, batches, pairs, memory]) {
  if (chosen.length === 0 || chosen.includes(benchmark.name)) await benchmark();
}
await browser.close();
site.close();
