// Keystrokes on the largest Rankine cycle, with and without a sweep, and while an input is searched for; and a class's key.
import { open, quantile, report } from "./harness.js";

/** A supercritical boiler, a reheat and four closed heaters give the most states and steps. */
const LARGEST = "worksheets/rankine?T1=600&p1=25&condenser=5kPa&eta-turbine=0.9&eta-pump=0.8&reheat-p=4&closed=8;3;0.8;0.1";

/**
 * Types inlet temperatures from 520 to 700 °C at the pace of fast typing, and times each.
 * @param {import("playwright-core").Page} page
 * @param {number} count
 */
function type(page, count) {
  return page.evaluate(async (count) => {
    const input = /** @type {HTMLInputElement} */ (document.getElementById("field-T1"));
    const times = [];
    for (let edit = 0; edit < count; edit++) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 120)));
      const start = performance.now();
      input.value = String(520 + ((edit * 37) % 180));
      input.dispatchEvent(new Event("input", { bubbles: true }));
      // The app updates in microtasks.
      for (let turn = 0; turn < 20; turn++) await null;
      const shown = document.querySelector("data[data-property=T1]")?.getAttribute("value");
      if (!(Math.abs(Number(shown) - 273.15 - Number(input.value)) < 1e-9)) throw new Error("the result lags");
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, count);
}

export async function cycles() {
  // A keystroke solves the whole sweep again.
  const cases = [
    { what: "Keystroke on the largest cycle", hash: LARGEST, target: 30 },
    { what: "  with a sweep of 100 points", hash: `${LARGEST}&sweep=p1&from=10&to=35`, target: 100 },
  ];
  for (const { what, hash, target } of cases) {
    const page = await open(hash);
    report(`${what}, laid out, 95th percentile`, quantile(await type(page, 100), 0.95), "ms", target);
    await page.close();
  }
}

/**
 * Types values of the known result, each a little off the link's, and times each until its solution is laid out.
 * @param {import("playwright-core").Page} page
 */
function typeGoals(page) {
  return page.evaluate(async () => {
    const input = /** @type {HTMLInputElement} */ (document.getElementById("field-equals"));
    const solved = () => document.querySelector("data[data-property=solved]")?.getAttribute("value");
    const linked = Number(input.value);
    const times = [];
    for (let edit = 1; edit <= 9; edit++) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 120)));
      const [before, start] = [solved(), performance.now()];
      input.value = (linked * (1 - edit / 1e4)).toPrecision(7);
      input.dispatchEvent(new Event("input", { bubbles: true }));
      for (let turn = 0; turn < 20; turn++) await null;
      if (!solved() || solved() === before) throw new Error("the solution lags");
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  });
}

/** What is searched for, its link, and the target in ms. */
const SEARCHES = /** @type {const} */ ([
  ["a mixer's flow", "worksheets/mixer?solve=m2&goal=T3&equals=60", 100],
  ["a turbine's exit pressure", "worksheets/turbine?solve=p2&goal=x2&equals=1", 100],
  ["a turbine's inlet entropy", "worksheets/turbine?h1=3200&solve=s1&goal=work&equals=900", 100],
  ["a tank's first quality", "worksheets/tank?T2=150&solve=x1&goal=heat&equals=900", 100],
  ["a polytrope's exponent", "worksheets/piston?process=polytropic&p2=0.3&solve=n&goal=T2&equals=170", 100],
  ["the same, with its end by T", "worksheets/piston?process=polytropic&T2=150&solve=n&goal=work&equals=70", 100],
  ["the same, with its end by u", "worksheets/piston?process=polytropic&u2=2500&solve=n&goal=work&equals=150", 100],
  ["an isentropic piston's end, by u", "worksheets/piston?process=isentropic&solve=u2&goal=work&equals=100", 100],
  ["a cycle's one heater", "worksheets/rankine?T1=600&p1=15&condenser=10kPa&solve=open1&goal=efficiency&equals=0.46", 100],
  ["the largest cycle's inlet temperature", `${LARGEST}&solve=T1&goal=efficiency&equals=0.46`, 300],
  ["the largest cycle's inlet pressure", `${LARGEST}&solve=p1&goal=efficiency&equals=0.45`, 300],
  ["the largest cycle's third heater", `${LARGEST}&solve=closed3&goal=bled3&equals=0.1`, 300],
]);

export async function searches() {
  for (const [what, hash, target] of SEARCHES) {
    const page = await open(hash);
    report(`Search for ${what}, median of 9`, quantile(await typeGoals(page), 0.5), "ms", target);
    await page.close();
  }
}

/** Three problems with ranges, which have 1,232, 2,288 and 176 combinations. */
const ASSIGNMENT = [
  "worksheets/turbine?T1=400..550 by 10&p1=3..6 by 0.5&eta=0.8..0.9 by 0.01",
  "worksheets/rankine?T1=450..600 by 10&p1=8..14 by 0.5&condenser=10..20 by 1 kPa&reheat-p=2&open1=0.5",
  `worksheets/own?text=${encodeURIComponent("T1=400..550 by 10\np1=4\np2=100 kPa\nm=1..2 by 0.1 kg/s\np2s=p2\ns2s=s1\n0.85=(h1-h2)/(h1-h2s)\nW=m*(h1-h2)")}`,
];

export async function homework() {
  const lesson = JSON.stringify({ version: 1, lessons: [{ title: "Homework", views: ASSIGNMENT.map((link) => ({ link, caption: "" })) }] });
  const page = await open(`calculator?lesson=${encodeURIComponent(lesson)}`);
  for (const name of ["Present", "Lessons", "Keep a copy"]) await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("complementary").getByText("Set as homework").click();
  await page.getByLabel("Class list").fill(Array.from({ length: 500 }, (_, number) => `s${1000 + number}`).join("\n"));
  const times = [];
  for (let run = 0; run < 5; run++) {
    const start = performance.now();
    await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download the key" }).click()]);
    times.push((performance.now() - start) / 1000);
    // The second click of a double click does nothing.
    await page.waitForTimeout(600);
  }
  report("The key for 500 students and three problems, median of 5", quantile(times, 0.5), "s", 3);
  await page.close();
}
