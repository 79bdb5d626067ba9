// A user who clicks and types at random. Any panic, console error or stale translation fails the scenario.
import assert from "node:assert/strict";
import { PAGES, scenario } from "./harness.js";
import { startTranslator } from "./translator.js";

const TEXTS = ["", "0", "1", "5", "30", "100", "300", "400 K", "1e4", "0.101418", "1,013", "x", "-1", "2;3", "50 %"];

scenario("a seeded wander over every page never stops the app", async (page, open) => {
  await open("calculator");
  await page.evaluate(startTranslator);
  const steps = await page.evaluate(async ({ pages, texts, count }) => {
    let seed = 11;
    const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
    const any = (selector) => pick([...document.querySelectorAll(selector)]);
    const leavesPage = /Copy|CSV|PNG|SVG|Print|QR|screen|file/;
    const moves = [
      () => (location.hash = `#/${pick(pages)}`),
      ...Array(5).fill(() => {
        const input = any("main input[type=text], main textarea");
        input?.focus();
        if (input) input.value = pick(texts);
        input?.dispatchEvent(new Event("input"));
      }),
      ...Array(2).fill(() => {
        const select = any("select");
        select.value = pick([...select.options]).value;
        select.dispatchEvent(new Event("change"));
      }),
      () => any("main input[type=radio], main input[type=checkbox], main a[href^='#']")?.click(),
      () => any("canvas")?.focus(),
      () => {
        const button = any("main button");
        if (button && !leavesPage.test(button.textContent)) button.click();
      },
    ];
    let step = 0;
    for (; step < count && !document.documentElement.classList.contains("crashed"); step++) {
      pick(moves)();
      // One turn of the event loop, in which the app takes the move.
      await window.scheduler.postTask(() => {}, { priority: "background" });
      if (window.staleTexts().length > 0) throw new Error(`${location.hash}: ${window.staleTexts()}`);
      if (/NaN|Infinity/.test(document.querySelector("main").textContent)) throw new Error(location.hash);
    }
    return step;
  }, { pages: PAGES, texts: TEXTS, count: 1200 });
  assert.equal(steps, 1200, page.url());
});
