// Large files on the Tables page, for every pair of inputs.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { ods, xlsx } from "../../scripts/lib/workbook.js";
import { browser, open, report, timeUntil } from "./harness.js";

/** The peak resident memory of the largest renderer, in MB. Linux only. */
async function rendererPeak() {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  const lines = process.platform === "linux" ? execFileSync("grep", ["-hs", "VmHWM", ...files], { encoding: "utf8" }) : "";
  return Math.max(...[...lines.matchAll(/\d+/g)].map(([kilobytes]) => Number(kilobytes) / 1000), 0);
}

/**
 * Runs a file through the Tables page, and leaves the page open.
 * @param {string} label
 * @param {Buffer} buffer
 * @param {number[]} targets in ms and in MB, if it has any
 */
async function run(label, buffer, [timeTarget, memoryTarget]) {
  const page = await open("tables/batch");
  const give = () => page.setInputFiles("input[type=file]", { name: "states", mimeType: "", buffer });
  const { time, longest } = await timeUntil(page, give, ".table tbody tr:nth-child(25)");
  report(label, time, "ms", timeTarget);
  report("  longest pause of the page", longest, "ms");
  report("  peak memory of the tab", await rendererPeak(), "MB", memoryTarget);
  return page;
}

/**
 * @param {string} header
 * @param {string[]} rows
 * @param {string} kind
 */
function batch(header, rows, kind) {
  const targets = rows.length === 100_000 ? [3000, 300] : [];
  return run(`Batch of ${rows.length} ${kind} rows of ${header}`, Buffer.from([header, ...rows].join("\n")), targets);
}

/**
 * @param {number} length
 * @param {(row: number) => string} row
 */
function rowsOf(length, row) {
  return Array.from({ length }, (_, index) => row(index));
}

export async function batches() {
  /** @type {[string, number, (row: number) => string][]} */
  const cases = [
    ["T (°C),p (MPa)", 50_000, (row) => `${20 + (row % 770)},${(0.01 + (row % 997) / 40).toFixed(3)}`],
    ["T (°C),p (MPa)", 100_000, (row) => `${20 + (row % 770)},${(0.01 + (row % 997) / 40).toFixed(3)}`],
    ["T (°C),p (MPa)", 200_000, (row) => `${20 + (row % 770)},${(0.01 + (row % 997) / 40).toFixed(3)}`],
    ["p (MPa),h (kJ/kg)", 100_000, (row) => `${(0.01 + (row % 997) / 40).toFixed(3)},${100 + (row % 3701)}`],
    ["h (kJ/kg),s (kJ/kg/K)", 100_000, (row) => `${2300 + (row % 1201)},${(6.4 + (row % 997) / 1000).toFixed(3)}`],
    ["T (°C),x", 100_000, (row) => `${1 + (row % 373)},${(row % 997) / 1000}`],
    ["p (MPa),x", 100_000, (row) => `${(0.01 + (row % 881) / 40).toFixed(3)},${(row % 997) / 1000}`],
    ["T (°C),density (kg/m3)", 100_000, (row) => `${20 + (row % 770)},${(0.1 + (row % 997) / 10).toFixed(1)}`],
    ["v (m3/kg),x", 100_000, (row) => `${(0.01 + (row % 997) / 100).toFixed(2)},${0.5 + (row % 51) / 100}`],
    ["h (kJ/kg),x", 100_000, (row) => `${2510 + (row % 191)},${(0.95 + (row % 51) / 1000).toFixed(3)}`],
  ];
  for (const [header, length, row] of cases) await (await batch(header, rowsOf(length, row), "typed")).close();
}

/** The other pairs, on states from all over the p–h diagram: every region, and wet steam. */
export async function pairs() {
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

/** A plant log of six columns. */
export async function workbooks() {
  const header = ["Minute", "Steam temperature (°C)", "Steam pressure (MPa)", "Flow (t/h)", "Load (MW)", "Oxygen (%)"];
  /** @param {number} row */
  const cells = (row) => [row, 20 + (row % 770), (10 + (row % 997) * 25) / 1000, (row % 3571) / 10, (row % 1789) / 10, (row % 499) / 100];
  const rows = [header, ...Array.from({ length: 100_000 }, (_, row) => cells(row))];
  for (const make of [xlsx, ods]) await (await run(`Workbook of 100000 rows, as ${make.name}`, make(rows), [6000, 400])).close();
}
