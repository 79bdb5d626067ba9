import assert from "node:assert/strict";
import { alertText, clipboard, datum, downloaded, field, press, pressIn, prints, savedFrom, scenario, settle } from "./harness.js";

/** The ids of the figures that can be seen whole, with nothing over their corners. */
function wholeFigures(page) {
  return page.locator("figure").evaluateAll((figures) => figures.filter((figure) => {
    const { left, top, bottom } = figure.getBoundingClientRect();
    return [top + 4, bottom - 4].every((y) => figure.contains(document.elementFromPoint(left + 4, y)));
  }).map((figure) => figure.id.replace("figure-", "")));
}

/** Presses a key of the clicker, which always leads to another address. */
async function click(page, key) {
  const before = page.url();
  await page.keyboard.press(key);
  await page.waitForURL((url) => url.href !== before && /figure=|lesson-view=/.test(url.hash));
  await settle(page);
}

for (const [width, height] of [[1920, 1080], [1024, 768]]) {
  scenario(`a clicker shows one whole figure a press, and goes on to the next model: ${width}×${height}`, async (page, open) => {
    await open("plots/handy?projector=1");
    const seen = [await wholeFigures(page)];
    for (const key of ["PageDown", "PageDown", "PageDown"]) {
      await click(page, key);
      seen.push(await wholeFigures(page));
    }
    assert.deepEqual(seen, [["values"], ["parity"], ["error-T"], ["values"]]);
    await page.getByRole("heading", { name: "Handy, reduced form: latent heat" }).waitFor();
    await click(page, "PageUp");
    assert.deepEqual(await wholeFigures(page), ["error-T"]);
    await pressIn(page, "Share", "Copy link");
    assert.match(await clipboard(page), /plots\/handy\?property=hfg&figure=error-T$/);
  }, { viewport: { width, height } });
}

scenario("a figure has a link, fills the screen, and downloads as SVG", async (page, open) => {
  await open("plots/al-hamdi?property=h&figure=map");
  assert.ok((await wholeFigures(page)).includes("map"));
  const map = page.locator("#figure-map");
  const svg = (await savedFrom(page, map, "Save as SVG")).toString();
  const parts = await page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [parsed.querySelector("parsererror"), parsed.querySelectorAll("image").length, parsed.documentElement.textContent];
  }, svg);
  assert.deepEqual(parts.slice(0, 2), [null, 1]);
  assert.match(parts[2], /Al-Hamdi: enthalpy.*Where it can be trusted.*Stated range/s);

  await pressIn(map, "Chart menu", "Full screen");
  await settle(page);
  assert.ok((await map.locator("canvas").boundingBox()).height > 620);
  await page.keyboard.press("Escape");
  assert.ok((await map.locator("canvas").boundingBox()).height < 500);
});

scenario("the tour is offered, and every view of it has its figure in sight", async (page, open) => {
  await open("calculator");
  await page.getByRole("link", { name: "Take the tour" }).click();
  await page.keyboard.press("p");
  const bar = page.getByRole("region", { name: "Lesson" });
  for (let view = 1; view <= 10; view++) {
    await bar.getByText(`${view} of 10`).waitFor();
    await settle(page);
    const figure = page.url().match(/figure=([\w-]+)/)?.[1] ?? "values";
    assert.ok((await wholeFigures(page)).includes(figure), `view ${view}`);
    assert.equal(await page.getByRole("alert").count(), 0);
    if (view < 10) await click(page, "PageDown");
  }
  await page.keyboard.press("PageDown");
  await page.reload();
  await bar.getByText("10 of 10").waitFor();
  await press(bar, "End");
  await page.waitForURL((url) => !url.hash.includes("lesson"));
});

scenario("a lesson is collected, ordered, and travels in a link and in a file", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  await pressIn(page, "Present", "Lessons");
  const panel = page.getByRole("complementary", { name: "Lessons" });
  await press(panel, "New lesson");
  await press(panel, "Add this view");
  await field(page, "Caption of view 1").fill("<b>Liquid</b>");
  await page.getByRole("link", { name: "Tables" }).click();
  await page.getByRole("heading", { name: "Steam tables" }).waitFor();
  await press(panel, "Add this view");
  await press(panel, "Move view 2 up");
  await press(panel, "Copy the lesson’s link");
  const link = await clipboard(page);
  const buffer = await downloaded(page, "Save formulas and lessons to a file");

  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(link);
  await page.getByRole("heading", { name: "Steam tables" }).waitFor();
  await click(page, "PageDown");
  await page.getByText("<b>Liquid</b>").waitFor();
  await prints(page, "if97", "h", "115.331273");
  assert.equal(await page.evaluate(() => localStorage.length), 0);

  await pressIn(page, "Present", "Lessons");
  const load = (text) => panel.getByLabel("Load such a file").setInputFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await load(buffer);
  await page.getByText("Loaded. Formulas: 0. Lessons: 1.").waitFor();
  const stored = () => page.evaluate(() => localStorage.getItem("steamlab.lessons"));
  const before = await stored();
  for (const [text, cause] of [
    ["T,p\n1,2", /not saved by Steamlab/],
    [buffer.toString().replace('"version":1', '"version":2'), /later release/],
    [buffer.toString().replace('"tables"', '"https://example.org"'), /“https:\/\/example.org” is not a page of Steamlab/],
  ]) {
    await load(text);
    await page.getByRole("alert").filter({ hasText: cause }).waitFor();
    assert.match(await alertText(page), /What you had is unchanged/);
  }
  assert.equal(await stored(), before);
});

scenario("saved formulas come back from their file", async (page, open) => {
  await open("fit/formula");
  await press(page, "Save this formula");
  const stored = () => page.evaluate(() => localStorage.getItem("steamlab.formulas"));
  const before = await stored();
  const buffer = await downloaded(page, "Save formulas and lessons to a file");
  await page.evaluate(() => localStorage.clear());
  await page.getByLabel("Load such a file").setInputFiles({ name: "a.json", mimeType: "application/json", buffer });
  await page.getByText("Loaded. Formulas: 1.").waitFor();
  assert.equal(await stored(), before);
});

scenario("a page prints with its link and without controls, even from projector mode", async (page, open) => {
  await open("calculator?T=300K&p=3MPa&projector=1");
  await page.emulateMedia({ media: "print" });
  assert.match(await page.locator(".printed-link").innerText(), /#\/calculator\?T=300K&p=3MPa$/);
  assert.ok(await datum(page, "if97", "h").isVisible());
  assert.equal(await page.getByRole("button", { name: "Share" }).count(), 0);
  const sheets = (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;
  assert.ok(sheets <= 3, `${sheets} sheets`);
});
