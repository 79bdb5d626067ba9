// What a user can see at once, at the sizes of a phone, a projector and a laptop.
import assert from "node:assert/strict";
import { PAGES, atEachSize, datum, isInView, openMenu, scenario } from "./harness.js";
import { illegibleTexts } from "./legibility.js";

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const DEVICES = [
  { name: "a phone", device: PHONE, sizes: [{ width: 360, height: 740 }, PHONE.viewport] },
  { name: "a computer", device: {}, sizes: [{ width: 1024, height: 768 }, { width: 1366, height: 768 }] },
];

/** Further pages, with the longest numbers, names and units. A link's units last, so these come last. */
const CROWDED = [
  "calculator?T=380&p=30&outside=h",
  "calculator?T=20&p=1bar&plot=hfg&outside=psat",
  "calculator?T=350&p=1&plot=hfg",
  "plots/closest?by=closest",
  "tables/batch?column-all=1",
  ...["flash", "pump"].map((id) => `worksheets/${id}`),
  "calculator?T=5&p=0.0001&units=US&digits=9",
  "calculator?T=20&p=1&open=saturated-liquid.v&units=US&digits=9",
  "calculator?p=1&x=0.5&plot=sg&units=US&digits=9",
  "calculator?p=1&s=7&units=SI-mol&digits=6",
  "worksheets/heating?units=US",
];

for (const { name, device, sizes } of DEVICES) {
  scenario(`no text is clipped or covered, and no page scrolls sideways: on ${name}`, async (page, open) => {
    const faults = [];
    for (const hash of [...PAGES, ...CROWDED]) {
      await open(hash);
      await atEachSize(page, sizes, async ({ width }) => {
        faults.push(...(await page.evaluate(illegibleTexts)).map((fault) => `${hash}, ${width} px: ${fault}`));
      });
    }
    assert.deepEqual(faults, []);
  }, device);

  scenario(`every menu opens whole on the screen: on ${name}`, async (page, open) => {
    await open("calculator?plot=hfg");
    await atEachSize(page, sizes, async ({ width }) => {
      for (const label of ["Units and digits", "Share", "Present", "Chart menu"]) {
        const menu = await openMenu(page, label);
        assert.ok(await isInView(menu), `${label}, ${width} px`);
        await page.keyboard.press("Escape");
        await menu.waitFor({ state: "hidden" });
      }
    });
  }, device);
}

scenario("the check of legibility finds each kind of fault", async (page, open) => {
  await open("nowhere");
  await page.locator("main").evaluate((main) => main.insertAdjacentHTML("beforeend", `
    <p style="width: 2em; overflow: hidden">Overlong</p>
    <p style="width: 2em; overflow: auto">Scrollable</p>
    <p>Beneath</p><p style="position: relative; height: 2em; margin-top: -2em; background: red"></p>
    <input type="text" style="width: 2em" value="1234567">
    <select style="width: 3em"><option>A long choice</option></select>
    <p style="width: 200vw; height: 1px"></p>`));
  assert.deepEqual(await page.evaluate(illegibleTexts), [
    "clipped: “Overlong”", "covered: “Beneath”", "clipped in its field: “1234567”", "clipped in its menu: “A long choice”", "the page scrolls sideways",
  ]);
});

scenario("on a laptop the whole comparison of a vapour or a liquid is on the first screen", async (page, open) => {
  for (const [state, formulas] of [["T=300&p=1", 16], ["T=20&p=1bar", 12]]) {
    await open(`calculator?${state}`);
    assert.equal(await page.locator(".formula-row").count(), formulas);
    for (const part of await page.locator(".comparison, .others, .live").all()) assert.ok(await isInView(part), state);
    for (const property of ["h", "v", "u", "s"]) {
      assert.equal(await page.locator(`data[data-model=if97][data-property=${property}]`).count(), 1);
    }
  }
  await open("calculator?T=300&p=1&plot=hfg");
  for (const [model, property] of [["if97", "hfg"], ["al-janabi", "hg"], ["handy", "hfg"]]) {
    assert.ok(await isInView(datum(page, model, property)), model);
  }
});

scenario("a first screen has at most 30 controls outside tables and navigation", async (page, open) => {
  for (const hash of ["calculator", "calculator?plot=hfg", "calculator?p=1&x=0.5", "plots", "plots/closest", "tables", "tables/batch", "fit"]) {
    await open(hash);
    const count = await page.locator("a, button, input, select, summary, textarea").evaluateAll((controls) => controls.filter((control) => {
      return control.checkVisibility() && !control.closest("table, nav, .skip") && control.getBoundingClientRect().top < innerHeight;
    }).length);
    assert.ok(count <= 30, `${hash}: ${count}`);
  }
});

scenario("a phone has the answer and the errors on its first screen, and the values on a tap", async (page, open) => {
  await open("calculator");
  const row = page.getByRole("row", { name: /^Al-Hamdi our reading −0\.85 %/ });
  for (const part of [datum(page, "if97", "s"), row, page.getByRole("row", { name: "Pitzer–Abbott" })]) assert.ok(await isInView(part));
  assert.ok(!(await datum(page, "al-hamdi", "h").isVisible()));
  await row.getByRole("button").tap();
  for (const property of ["h", "v", "u", "s"]) assert.ok(await isInView(datum(page, "al-hamdi", property)));

  await page.getByRole("table").first().getByTitle("Plot the entropy").tap();
  await page.waitForFunction(() => document.querySelector(".live").getBoundingClientRect().bottom <= innerHeight);
  assert.match(await page.locator("canvas").getAttribute("aria-label"), /^Entropy s at 1 MPa/);
}, PHONE);

scenario("on a phone the table at saturation has room for all its digits", async (page, open) => {
  for (const state of ["T=350&p=1", "T=5&p=1", "T=373&p=1", "T=350&p=1&units=US"]) {
    await open(`calculator?${state}&plot=hfg`);
    assert.ok(await page.locator(".textbook .scroll").evaluate((box) => box.scrollWidth <= box.clientWidth), state);
  }
}, { ...PHONE, viewport: { width: 360, height: 740 } });

scenario("on a laptop a formula's verdict and its map are on the first screen", async (page, open) => {
  for (const id of ["al-hamdi", "ideal-gas", "kell"]) {
    await open(`plots/${id}`);
    for (const part of [page.locator(".results .note").first(), page.locator("figure.map canvas").first()]) assert.ok(await isInView(part), id);
  }
});

scenario("on a phone a steam table scrolls under its head and its first column", async (page, open) => {
  await open("tables");
  const box = page.locator(".scroll");
  await box.evaluate((box) => {
    box.scrollIntoView();
    box.scrollTo(box.scrollWidth, box.scrollHeight);
  });
  const lastRow = box.locator("tbody tr").last();
  const [head, first, last] = [box.locator("thead th").last(), lastRow.locator("th"), lastRow.locator("td").last()];
  for (const cell of [head, first, last]) assert.ok(await isInView(cell));
  assert.match(await head.textContent(), /^sg/);
  assert.equal(await first.textContent(), "370");
  assert.equal((await head.boundingBox()).x, (await last.boundingBox()).x);
}, PHONE);

scenario("on a laptop the head of a steam table is still in view at its last row", async (page, open) => {
  await open("tables");
  const lastRow = page.locator(".scroll tbody tr").last();
  await lastRow.scrollIntoViewIfNeeded();
  await page.locator(".scroll").scrollIntoViewIfNeeded();
  for (const part of [page.locator(".scroll thead th").last(), lastRow]) assert.ok(await isInView(part));
});
