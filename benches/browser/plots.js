// Redrawing charts, and refitting the papers.
import { open, report, timeUntil } from "./harness.js";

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

export async function charts() {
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
