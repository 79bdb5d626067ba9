// The projector, as an instructor with a clicker uses it.
import assert from "node:assert/strict";
import { PAGES, click, clipboard, datum, field, isInView, press, pressIn, prints, scenario, settle } from "./harness.js";
import { illegibleTexts } from "./legibility.js";

const PROJECTORS = [[1024, 768], [1280, 720], [1920, 1080]];
/** Of the screen's height. On a picture 2 m high, that is type of 4 cm. */
const LEAST_TYPE = 0.02;

const MORE_PAGES = [
  "calculator",
  "calculator?T=20&p=1bar",
  "calculator?plot=cp",
  "calculator?plot=phases",
  "diagrams",
  ...["flash", "pump", "tank", "rankine"].map((id) => `worksheets/${id}`),
  "fit/formula",
];

const projected = (hash) => `${hash}${hash.includes("?") ? "&" : "?"}projector=1`;
const bar = (page) => page.locator(".slide-bar");
const named = (page) => page.url().match(/figure=([\w-]+)/)?.[1];

/** The number of the slide or view on show, and how many there are. */
async function place(page) {
  const text = await bar(page).locator(".actions").innerText();
  return text.match(/(\d+) of (\d+)/)?.slice(1).map(Number) ?? [1, 1];
}

for (const [width, height] of PROJECTORS) {
  scenario(`every slide can be read whole, and nothing scrolls: ${width}×${height}`, async (page, open) => {
    const faults = [];
    let slides = 0;
    // The last of the pages is the app's own lesson.
    for (const hash of [...MORE_PAGES, ...PAGES]) {
      await open(projected(hash));
      const [first, count] = await place(page);
      for (let number = first; number <= count; number++, slides++) {
        const found = await page.evaluate(illegibleTexts, LEAST_TYPE * height);
        faults.push(...found.map((fault) => `${hash}, slide ${number}: ${fault}`));
        if (number === count) continue;
        await page.keyboard.press("PageDown");
        await bar(page).getByText(`${number + 1} of ${count}`).waitFor();
        await settle(page);
      }
    }
    assert.deepEqual(faults, []);
    assert.ok(slides > 400, `${slides} slides`);
  }, { viewport: { width, height } });
}

scenario("the check of a slide finds small type, a box that scrolls and a covered chart", async (page, open) => {
  await open("plots/handy?projector=1");
  await page.locator("body").evaluate((body) => body.insertAdjacentHTML("beforeend", `
    <p class="box" style="position: fixed; inset: 80% auto auto 0; width: 9em; height: 3em; overflow: auto; font-size: 9px">Small<br>1<br>2<br>3</p>
    <p style="position: fixed; inset: 50% 0 2rem auto; width: 3rem"></p>`));
  assert.deepEqual(await page.evaluate(illegibleTexts, 15), ["only 9.0 px: “Small”", "scrolls: “box”", "covered: “a chart”"]);
});

scenario("the clicker goes through a formula's slides and on to the next formula, and the link names each", async (page, open) => {
  await open("plots/handy?projector=1");
  const figures = () => page.locator("figure").evaluateAll((all) => all.map((figure) => figure.id));
  assert.deepEqual(await figures(), ["figure-values"]);
  await click(page, "PageDown");
  assert.deepEqual([named(page), await figures()], ["parity", ["figure-parity"]]);
  const [, count] = await place(page);
  for (let number = 2; number <= count; number++) await click(page, "PageDown");
  await page.getByRole("heading", { name: "Handy, reduced form: latent heat" }).waitFor();
  assert.deepEqual(await figures(), ["figure-values"]);
  await click(page, "PageUp");
  await page.getByRole("heading", { name: "Handy equation: latent heat" }).waitFor();
  assert.deepEqual(await place(page), [count, count]);

  await press(page, "Controls");
  await page.getByLabel("Slide of this page").selectOption("error-T");
  await pressIn(page, "Share", "Copy link");
  assert.match(await clipboard(page), /plots\/handy\?property=hfg&figure=error-T&units=SI&digits=6$/);
  await press(bar(page), "Leave the projector");
  await page.getByRole("link", { name: /^Next: Handy, reduced/ }).waitFor();
});

scenario("the calculator has a slide for each property, with T and p live on all", async (page, open) => {
  await open("calculator");
  await page.keyboard.press("p");
  const titles = [];
  for (let kelvin = 574; titles.length < 7; kelvin++) {
    if (titles.length > 0) await click(page, "PageDown");
    await page.keyboard.press("Shift+ArrowRight");
    await prints(page, "if97", "T", `${kelvin}.15`);
    for (const name of ["Temperature", "Pressure"]) assert.ok(await isInView(field(page, name)));
    titles.push(await page.locator("figcaption .title").innerText());
  }
  assert.deepEqual(titles, [
    "Enthalpy h at 1 MPa", "Specific volume v at 1 MPa", "Internal energy u at 1 MPa", "Entropy s at 1 MPa",
    "Latent heat hfg at saturation", "Vapour enthalpy hg at saturation", "Vapour pressure psat at saturation",
  ]);

  await open("calculator?T=300K&p=3MPa&figure=v");
  // Table 5 of the standard. What is on another slide stays in the markup, once.
  await prints(page, "if97", "v", "0.00100215168");
  await prints(page, "if97", "cp", "4.17301218");
  assert.equal(await page.locator("data[data-model=if97]:is([data-property=v], [data-property=cp])").count(), 2);
  assert.ok(await isInView(datum(page, "saturated-liquid", "v")));
  await click(page, "PageDown");
  await page.keyboard.press("Escape");
  await page.getByRole("navigation").waitFor();
  assert.match(await page.locator("canvas").getAttribute("aria-label"), /^Internal energy/);
});

scenario("a worksheet shows its problem, its diagram, a step at each press, and last its answer", async (page, open) => {
  await open("worksheets/turbine?projector=1");
  await page.getByText("Steam enters a turbine").waitFor();
  const answer = page.locator(".slide .main-answer");
  const seen = [];
  while (named(page) !== "answer") {
    await click(page, "PageDown");
    seen.push([named(page), await page.locator(".step:visible").count(), await answer.count()]);
  }
  assert.deepEqual(seen.slice(0, 5), [["Ts", 0, 0], ["step-1", 1, 0], ["step-2", 2, 0], ["step-3", 3, 0], ["step-4", 1, 0]]);
  assert.equal(seen.filter(([, , answers]) => answers > 0).length, 1);
  assert.ok(await isInView(answer));
  // The table of states would give the steps away.
  await click(page, "PageDown");
  await click(page, "PageDown");
  await page.getByRole("table", { name: "States" }).waitFor();

  // On a student's phone, the same link leads to that step of the page.
  await page.keyboard.press("Escape");
  await open("worksheets/turbine?figure=step-7");
  assert.ok(await isInView(page.locator(".step").nth(6)));
});

scenario("a slide that a lesson may show alone says what its numbers belong to", async (page, open) => {
  await open("worksheets/rankine?figure=answer&projector=1");
  assert.match(await page.locator(".slide").innerText(), /Find the thermal efficiency/);
  await open("calculator?T=150C&p=1MPa&figure=hfg");
  await page.getByText("IF97 for water boiling at 150 °C").waitFor();
  await open("calculator?T=500C&p=30MPa&figure=hfg");
  await page.getByText("IF97 at saturation").waitFor();
});

for (const [width, height] of PROJECTORS) {
  scenario(`one button brings the controls, which cover nothing: ${width}×${height}`, async (page, open) => {
    for (const hash of ["plots/al-hamdi?figure=parity", "worksheets/rankine?figure=answer", "diagrams", "tables", "fit", "calculator"]) {
      await open(projected(hash));
      const others = page.locator(":is(a, button, select, input):visible:not(.slide-bar *, .legend *, .answers *)");
      assert.equal(await others.count(), 0, hash);
      await press(page, "Controls");
      await settle(page);
      await page.getByRole("link", { name: "Worksheets" }).waitFor();
      const faults = await page.evaluate(illegibleTexts);
      assert.deepEqual(faults, [], hash);
      await press(page, "Controls");
    }
  }, { viewport: { width, height } });
}

scenario("the controls change the slide, and a wrong value is named on it", async (page, open) => {
  await open("worksheets/turbine?figure=answer&projector=1");
  await press(page, "Controls");
  const before = await datum(page, "turbine", "w").getAttribute("value");
  await field(page, "Efficiency").fill("42.5");
  await prints(page, "turbine", "w", (before / 2).toFixed(6));
  await field(page, "Efficiency").fill("lots");
  await press(page, "Controls");
  assert.match(await page.locator(".slide").getByRole("alert").first().innerText(), /^Efficiency η: .*lots/);
});
