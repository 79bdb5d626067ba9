// The browser, the site, and the clocks that the benchmarks share.
import { launchChromium } from "../../scripts/lib/browser.js";
import { serve } from "../../scripts/lib/serve.js";

export const site = await serve("dist", { gzip: true });
/** An earlier build to compare with, which scripts/bench makes. */
export const earlierSite = process.env.EARLIER_SITE ? await serve(process.env.EARLIER_SITE, { gzip: true }) : undefined;
export const browser = await launchChromium();

/**
 * @param {number[]} values
 * @param {number} share
 */
export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))] ?? NaN;
}

/**
 * @param {string} what
 * @param {number} value
 * @param {string} unit
 * @param {number} [target]
 */
export function report(what, value, unit, target) {
  const verdict = target === undefined ? "" : `${value <= target ? "within" : "OVER"} ${target}`;
  console.log(`${what.padEnd(64)}${value.toFixed(unit === "×" ? 2 : 1).padStart(9)} ${unit.padEnd(3)} ${verdict}`);
}

/**
 * A page in a new context, so that nothing is cached.
 * @param {string} hash
 * @param {import("playwright-core").BrowserContextOptions & { rest?: number, isSlow?: boolean, base?: string }} [options]
 *   `rest` is a pause before the visit; `isSlow` stands for a cheap phone on a poor connection
 */
export async function open(hash, { rest = 0, isSlow = false, base = site.url, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block", ...options });
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector("data")) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => performance.mark("first result")));
    }).observe(document, { childList: true, subtree: true });
  });
  if (isSlow) {
    const session = await page.context().newCDPSession(page);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 });
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  }
  await page.waitForTimeout(rest);
  await page.goto(`${base}#/${hash}`);
  await page.waitForSelector("main h1", { state: "attached" });
  return page;
}

/**
 * Times work from `start` to the frame in which `selector` appears, with the longest that the page
 * stood still. The page keeps the time itself, since Playwright looks only twice a second.
 * @param {import("playwright-core").Page} page
 * @param {() => Promise<unknown>} start
 * @param {string} selector
 */
export async function timeUntil(page, start, selector) {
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
