// Redrawing charts, and refitting the papers.
import { open, quantile, report, timeUntil } from "./harness.js";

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
        buttons.find((button) => button.textContent === "Zoom in")?.click();
        do await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        while (canvas?.ariaBusy);
        const start = performance.now();
        buttons.find((button) => button.textContent === "Reset")?.click();
        for (let turn = 0; turn < 20; turn++) await null;
        // A slow map is first painted coarsely. Its time includes the pause before the fine one.
        while (canvas?.ariaBusy) await new Promise((resolve) => setTimeout(resolve));
        canvas?.getContext("2d")?.getImageData(0, 0, 1, 1);
        times.push(performance.now() - start);
      }
      results.push({ isMap: figure.classList.contains("map"), time: times.sort((a, b) => a - b)[3] ?? NaN });
    }
    return results;
  });
}

export async function charts() {
  const plots = ["al-hamdi", "ideal-gas", "irvine-liley", "peng-robinson", "van-der-waals", "virial-volume", "closest", "closest?by=closest", "al-janabi?data=if97", "latent-heat", "equations-of-state"];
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
    report(`Slowest 600×400 map, pixel ratio ${deviceScaleFactor}`, slowest(true), "ms", 100 * deviceScaleFactor);
    report(`Slowest other chart, pixel ratio ${deviceScaleFactor}`, slowest(false), "ms", 30);
  }
}

export async function standardMap() {
  const page = await open("plots/iapws95?property=v");
  await page.addStyleTag({ content: ".map .frame { width: 750px; height: 456px }" });
  report("IAPWS-95’s 600×400 map, coarse and then fine", (await redraws(page)).find((each) => each.isMap)?.time ?? NaN, "ms", 400);
  await page.close();
}

export async function chooser() {
  const times = [];
  for (const property of ["psat", "hfg", "v", "h"]) {
    const page = await open(`plots/choose?property=${property}`);
    const runs = await page.evaluate(async () => {
      const input = /** @type {HTMLInputElement} */ (document.getElementById("field-to"));
      const first = Number(input.value);
      const runs = [];
      for (let run = 1; run <= 9; run++) {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 100)));
        const start = performance.now();
        input.value = String(first + run);
        input.dispatchEvent(new Event("input", { bubbles: true }));
        for (let turn = 0; turn < 40; turn++) await null;
        document.body.getBoundingClientRect();
        runs.push(performance.now() - start);
      }
      return runs;
    });
    times.push(quantile(runs, 0.5));
    await page.close();
  }
  report("The chooser’s answer, laid out, slowest property", Math.max(...times), "ms", 100);
}

export async function refits() {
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
