// Keystrokes in a problem that is written as its equations.
import { open, quantile, report } from "./harness.js";

// In each text `@` is the number that is typed.
const TURBINE = `T1 = @ °C; p1 = 4 MPa; p2 = 100 kPa; m = 120 kg/min; p2s = p2; s2s = s1; eta = 0.85
  eta = (h1 - h2)/(h1 - h2s); m*h1 = W + m*h2; find W`;
const EXCHANGER = `p1 = 0.3 MPa; x1 = 1; T3 = @ °C; p3 = 0.5 MPa; p4 = p3; mw = 3 kg/s; UA = 8 kW/K; Q = mw*(h4-h3)
  Q = UA*(T4-T3)/LN((T1-T3)/(T1-T4)); Q = W*hfg1`;
const CYCLE = `p1 = @ MPa; s2 = s1; p3 = p2; T3 = T1; s4 = s3; p4 = 10 kPa; x4 = 0.88; p5 = p4; x5 = 0; p6 = p1; s6 = s5
  W = h1 - h6 + h3 - h2; 0.43 = 1 - (h4 - h5)/W`;
/** Fifteen stages of a turbine. Only their whole work is known, so no state follows without all the others. */
const CHAIN = Array.from({ length: 15 }, (_, index) => {
  const [inlet, exit] = [index + 1, index + 2];
  return `p${exit} = 0.63*p${inlet}; p${exit}s = p${exit}; s${exit}s = s${inlet}; h${exit} = h${inlet} - 0.85*(h${inlet} - h${exit}s)`;
}).concat("p1 = 10 MPa; h1 - h16 = @ kJ/kg; W = T1").join("\n");

/**
 * Types some texts, and times each keystroke, its solution, and the longest that the page did not respond.
 * @param {import("playwright-core").Page} page
 * @param {string[]} texts
 */
function type(page, texts) {
  return page.evaluate(async (texts) => {
    const input = /** @type {HTMLTextAreaElement} */ (document.getElementById("text"));
    const [solved, pauses] = [/** @type {number[]} */ ([]), /** @type {number[]} */ ([])];
    for (const text of texts) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 120)));
      const start = performance.now();
      let [last, longest] = [start, 0];
      input.value = text;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      // The app updates in microtasks.
      for (let turn = 0; turn < 20; turn++) await null;
      for (;;) {
        document.body.getBoundingClientRect();
        [last, longest] = [performance.now(), Math.max(longest, performance.now() - last)];
        if (!document.querySelector("[aria-busy]")) break;
        await new Promise((resolve) => setTimeout(resolve));
      }
      if (!document.querySelector("data[data-property=W]")) throw new Error("there is no solution");
      solved.push(last - start);
      pauses.push(longest);
    }
    return { solved, pauses };
  }, texts);
}

export async function equations() {
  const cases = [
    { what: "a turbine of ten lines", text: TURBINE, from: 400, target: 30 },
    { what: "an exchanger of ten lines, with a search", text: EXCHANGER, from: 20, target: 30 },
    { what: "a cycle with two unknowns", text: CYCLE, from: 12, target: 300 },
    { what: "a chain of 31 states", text: CHAIN, from: 1100, target: 300 },
  ];
  for (const { what, text, from, target } of cases) {
    const texts = Array.from({ length: 41 }, (_, edit) => text.replace("@", (from * (1 + edit / 1e3)).toFixed(3)).replace(/; |\n +/g, "\n"));
    const page = await open(`worksheets/own?text=${encodeURIComponent(texts.shift() ?? "")}`);
    const { solved, pauses } = await type(page, texts);
    report(`Equations: ${what}, solved and laid out, 95th percentile`, quantile(solved, 0.95), "ms", target);
    report("  longest pause of the page, median", quantile(pauses, 0.5), "ms", 100);
    await page.close();
  }
}
