import assert from "node:assert/strict";
import { alertText, click, clipboard, datum, downloaded, field, isInView, press, pressIn, prints, savedFrom, scenario, settle } from "./harness.js";
import { illegibleTexts } from "./legibility.js";

/** The ids of the figures that can be seen whole, with nothing over their corners. */
function wholeFigures(page) {
  return page.locator("figure").evaluateAll((figures) => figures.filter((figure) => {
    const { left, top, bottom } = figure.getBoundingClientRect();
    return [top + 4, bottom - 4].every((y) => figure.contains(document.elementFromPoint(left + 4, y)));
  }).map((figure) => figure.id.replace("figure-", "")));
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

scenario("the tour is offered, and passes through both papers' figures, each whole on its slide", async (page, open) => {
  await open("calculator");
  await page.getByRole("link", { name: "Take the tour" }).click();
  await page.keyboard.press("p");
  const bar = page.getByRole("region", { name: "Lesson" });
  const seen = [];
  for (let view = 1; view <= 11; view++) {
    await bar.getByText(`${view} of 11`).waitFor();
    await settle(page);
    const figure = page.url().match(/figure=([\w-]+)/)?.[1] ?? "values";
    assert.deepEqual(await wholeFigures(page), [figure], `view ${view}`);
    assert.equal(await page.getByRole("alert").count(), 0);
    seen.push(await page.locator("main").innerText());
    if (view < 11) await click(page, "PageDown");
  }
  for (const paper of ["Al-Janabi", "Al-Hamdi"]) {
    assert.ok(seen.some((text) => text.startsWith(paper) && /observed/i.test(text) && /calculated/i.test(text)), paper);
  }
  await page.keyboard.press("PageDown");
  await page.reload();
  await bar.getByText("11 of 11").waitFor();
  await press(bar, "Controls");
  await press(bar, "End the lesson");
  await page.waitForURL((url) => !url.hash.includes("lesson"));
});

scenario("clickers that send arrows, F5 and a full stop work the slides", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  const place = page.locator(".slide-bar .actions");
  await page.evaluate(() => (window.isSameVisit = true));
  for (const key of ["F5", "Escape", "F5", "F5", "ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key).then(() => settle(page));
  assert.ok(await page.evaluate(() => window.isSameVisit));
  await place.getByText("2 of").waitFor();
  await prints(page, "if97", "T", "300.00");
  await page.keyboard.press("Shift+ArrowRight");
  await prints(page, "if97", "T", "301.00");

  for (const [blanks, ends] of [[".", "."], ["b", "ArrowRight"]]) {
    await page.keyboard.press(blanks);
    assert.deepEqual(await page.locator(".blank").boundingBox(), { x: 0, y: 0, ...page.viewportSize() });
    await page.keyboard.press(ends);
    assert.equal(await page.locator(".blank").count(), 0);
  }
  await field(page, "Temperature").press("End");
  for (const key of [".", "5", "ArrowLeft"]) await page.keyboard.press(key);
  await page.waitForURL(/301\.5/);
  await page.reload();
  await place.getByText("2 of").waitFor();
});

scenario("a new view keeps the figure in sight, and what is typed next is its caption", async (page, open) => {
  await open("plots/al-hamdi");
  await pressIn(page, "Present", "Lessons");
  await press(page, "New lesson");
  await page.locator("#figure-map").evaluate((map) => map.scrollIntoView());
  const height = await page.evaluate(() => scrollY);
  await press(page, "Add this view");
  // A “p” is also the projector's key, and a space presses a button.
  await page.keyboard.type("The map of errors\n");
  assert.equal(await page.evaluate(() => scrollY), height);
  assert.equal(await page.locator(".projector").count(), 0);

  await page.keyboard.press("Tab");
  await open("worksheets/turbine?figure=step-2&projector=1");
  await press(page, "Controls");
  await press(page, "Add this view");
  const { views } = await page.evaluate(() => JSON.parse(localStorage.getItem("steamlab.lessons")).lessons[0]);
  assert.deepEqual(views.map(({ link, caption }) => [link.match(/figure=([\w-]+)/)[1], caption]), [["map", "The map of errors"], ["step-2", "Steam turbine"]]);
  await press(page, "Start");
  await page.locator(".slide #figure-map").waitFor();
  assert.ok(await isInView(page.getByText("The map of errors")));
});

for (const width of [1024, 1366]) {
  scenario(`the lessons panel covers none of the page, and shows each caption whole: ${width} px`, async (page, open) => {
    await open("calculator");
    await pressIn(page, "Present", "Lessons");
    const captions = await field(page, "Caption of view").evaluateAll((all) => all.map((own) => own.scrollHeight <= own.clientHeight));
    assert.deepEqual(captions, Array(11).fill(true));
    for (const hash of ["calculator", "plots/al-hamdi", "diagrams", "tables", "worksheets/turbine", "fit"]) {
      await open(hash);
      assert.deepEqual(await page.evaluate(illegibleTexts), [], hash);
    }
  }, { viewport: { width, height: 768 } });
}

const pagesOf = async (page, format) => (await page.pdf({ format, preferCSSPageSize: true })).toString("latin1").match(/\/Type \/Page\b/g).length;

scenario("a lesson prints one slide a page, and leaves the user's own page as it was", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  await pressIn(page, "Present", "Lessons");
  await press(page, "Print the lesson");
  await settle(page);
  const sheets = page.locator(".sheet");
  assert.equal(await sheets.count(), 11);
  for (const sheet of await sheets.all()) {
    const [charts, inked] = await sheet.locator("canvas").evaluateAll((all) => [all.length, all[0].getContext("2d").getImageData(0, 0, all[0].width, all[0].height).data.some((part) => part > 0 && part < 128)]);
    assert.ok(charts > 0 && inked);
  }
  assert.match(await sheets.nth(7).innerText(), /Al-Hamdi.*as it was printed.*8 of 11/s);
  assert.deepEqual([await pagesOf(page, "A4"), await pagesOf(page, "Letter")], [11, 11]);
  await press(page, "Close");
  await prints(page, "if97", "h", "115.331273");
  assert.match(page.url(), /#\/calculator\?T=300K&p=3MPa$/);
});

scenario("a lesson plays and prints the whole of a long table, or the one part that it names", async (page, open) => {
  const table = "tables?table=superheated";
  const views = [{ link: `${table}&figure=table-1`, caption: "Whole" }, { link: `${table}&figure=table-1-2`, caption: "One part" }, { link: "plots", caption: "Last" }];
  const lesson = encodeURIComponent(JSON.stringify({ version: 1, lessons: [{ title: "Tables", views }] }));
  await open(`${table}&figure=table-1&lesson=${lesson}&lesson-view=1&projector=1`);
  const shown = async () => `${await page.locator(".slide-bar > p").innerText()} ${(await page.locator(".slide").innerText()).match(/part (\d)/)?.[1] ?? ""}`.trim();
  const seen = [];
  for (const key of ["PageDown", "PageUp", ...Array(7).fill("PageDown")]) {
    await click(page, key);
    seen.push(await shown());
  }
  assert.deepEqual(seen, ["Whole 2", "Whole 1", "Whole 2", "Whole 3", "Whole 4", "Whole 5", "Whole 6", "One part 2", "Last"]);

  await page.keyboard.press("Escape");
  await pressIn(page, "Present", "Lessons");
  await press(page, "Print the lesson");
  await settle(page);
  const parts = await page.locator(".sheet caption").allInnerTexts();
  assert.deepEqual(parts.map((caption) => caption.match(/part (\d)/)[1]), [..."1234562"]);
  assert.equal(await pagesOf(page, "A4"), 8);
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
    [buffer.toString().replace('"version":2', '"version":3'), /later release/],
    [buffer.toString().replace(/"tables[^"]*"/, '"https://example.org"'), /“https:\/\/example.org” is not a page of Steamlab/],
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

scenario("a page prints with its link and without controls, and the projector prints its slide", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  for (const mostPages of [3, 1]) {
    await page.emulateMedia({ media: "print" });
    assert.match(await page.locator(".printed-link").innerText(), /#\/calculator\?T=300K&p=3MPa&units=SI&digits=6$/);
    assert.ok(await datum(page, "if97", "h").isVisible());
    assert.equal(await page.getByRole("button", { name: /Share|Controls/ }).count(), 0);
    const count = await pagesOf(page, "A4");
    assert.ok(count <= mostPages, `${count} pages`);
    await page.keyboard.press("p");
    await settle(page);
  }
});
