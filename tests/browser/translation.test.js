import assert from "node:assert/strict";
import { PAGES, datum, field, open, scenario, settle } from "./harness.js";
import { startTranslator } from "./translator.js";

const translatedTexts = (page) => page.locator("font").allTextContents();

scenario("a translated calculator follows the keys, and its new sentences are translated", async (page, open) => {
  await open("calculator");
  await page.evaluate(startTranslator);
  assert.ok((await translatedTexts(page)).includes("Superheated vapour"));
  await field(page, "Temperature").fill("100");
  assert.equal(await datum(page, "if97", "h").textContent(), "419.774");
  const texts = await translatedTexts(page);
  assert.ok(texts.includes("Compressed liquid") && texts.includes(" below boiling at "));
  assert.ok(!texts.includes("Superheated vapour"));
});

/** Each edit is made to the first and to the last control of its kind. They run in the page. */
const EDITS = [
  ...["177", "oops", "0.9"].map((text) => ["main input[type=text]:not([role=searchbox]), main textarea", "input", text]),
  ["main select", "change"],
  ["main input[type=radio]:not(:checked)", "click"],
];

function edit([selector, action, text, place]) {
  const control = [...document.querySelectorAll(selector)].at(place);
  if (!control) return;
  if (action === "click") return control.click();
  if (action === "change") control.selectedIndex = (control.selectedIndex + 1) % control.length;
  else control.value = text;
  control.dispatchEvent(new Event(action));
}

scenario("after an edit, every translated page says what an untranslated one says", async (page) => {
  const plain = await (await page.context().browser().newContext({ viewport: page.viewportSize() })).newPage();
  const both = (act) => Promise.all([page, plain].map(act));
  const compare = async (step) => {
    await both(settle);
    const [translated, expected] = await both((tab) => tab.locator("main").textContent());
    assert.equal(translated, expected, step);
  };
  try {
    await both((tab) => open(tab, ""));
    await page.evaluate(startTranslator);
    for (const hash of PAGES) {
      for (const place of [0, -1]) {
        // The last edit may not have reached the address bar yet, and opening the address that it holds does nothing.
        await both((tab) => open(tab, "elsewhere"));
        await both((tab) => open(tab, hash));
        await compare(hash);
        for (const step of EDITS) {
          await both((tab) => tab.evaluate(edit, [step[0], step[1], step[2], place]));
          await compare(`${hash}: ${step}`);
        }
      }
    }
  } finally {
    await plain.context().close();
  }
});

scenario("numbers, units, symbols, formulas and names are never translated", async (page, open) => {
  const universal = /\d|[°%=α-ω]|\b(kJ|kg|MPa|kPa|bar|psia|Btu|K|T|p|h|Hamdi|Janabi|Watson|Waals|Buck|Antoine|Wagner)\b(?!-Xylene)/;
  await open("");
  await page.evaluate(startTranslator);
  for (const hash of PAGES) {
    await open(hash);
    const texts = await translatedTexts(page);
    assert.deepEqual(texts.filter((text) => universal.test(text)), [], hash);
    assert.equal(await page.locator(":is(data, math, var, code) font").count(), 0, hash);
    assert.ok((await page.locator("main h1 font, main p font").count()) > 0, hash);
  }
});
