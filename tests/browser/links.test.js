// A link means what its sender saw, whatever the post has done to it and whoever opens it.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { PAGES, alertText, click, clipboard, datum, field, prefer, press, pressIn, prints, savedFrom, scenario, settle } from "./harness.js";

const notices = (page) => page.locator(".notices").innerText();

async function visitAnew(page, link) {
  const tab = await page.context().newPage();
  await tab.goto(link);
  await tab.waitForSelector("main h1", { state: "attached" });
  await settle(tab);
  return tab;
}

async function copiedLink(page) {
  await pressIn(page, "Share", "Copy link");
  return clipboard(page);
}

function openFile(page, name, content) {
  return page.getByLabel("Or open or drop a file").setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

scenario("a link copied in SI stays in SI for someone who has chosen US, also after a reload", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  const link = await copiedLink(page);
  await prefer(page, "Units", "US");
  await prefer(page, "Digits", "3");
  const tab = await visitAnew(page, link);
  await tab.reload();
  assert.equal(await datum(tab, "if97", "h").textContent(), "115.331");
});

scenario("the digits of one view do not leak into the next", async (page, open) => {
  const views = ["units=SI&digits=9", "units=SI"].map((keys) => ({ link: `calculator?T=300K&p=3MPa&${keys}`, caption: "" }));
  await open(`calculator?lesson=${encodeURIComponent(JSON.stringify({ version: 1, lessons: [{ title: "", views }] }))}`);
  assert.equal(await datum(page, "if97", "h").textContent(), "115.331273");
  await click(page, "PageDown");
  assert.equal(await datum(page, "if97", "h").textContent(), "115.331");
});

scenario("what the post does to a link is mended, and what is left over is named", async (page, open) => {
  for (const query of ["T=300K&amp;p=3MPa", "T%3D300K%26p%3D3MPa", "T=300K&p=3MPa).", "p=3MPa&T=300K."]) {
    await open(`calculator?${query}`);
    await prints(page, "if97", "h", "115.331273");
    assert.equal(await notices(page), "", query);
  }
  for (const query of ["answers=hide.", "eta=0.9&amp;answers=hide", "answers=hi"]) {
    await open(`worksheets/turbine?${query}`);
    assert.equal(await datum(page, "turbine", "work").count(), 0, query);
  }
  for (const [hash, named] of [["calculator?temp=300", "“temp”"], ["worksheets/turbine?T=500", "“T”"], ["tables?units=metric", "“units=metric”"]]) {
    await open(hash);
    assert.ok((await notices(page)).includes(named), hash);
  }
});

scenario("the app understands every key of its own pages", async (page, open) => {
  for (const hash of PAGES) {
    await open(hash);
    const keys = await page.locator("main [id^=field-]:is(input, select, textarea)").evaluateAll((all) => all.map((own) => own.id.slice("field-".length)));
    const unlinked = keys.filter((key) => !new RegExp(`[?&]${key}=`).test(hash) && !hash.startsWith("worksheets"));
    if (unlinked.length > 0) await open(`${hash}${hash.includes("?") ? "&" : "?"}${unlinked.map((key) => `${key}=1`).join("&")}`);
    assert.equal(await notices(page), "", hash);
  }
});

scenario("a value past its limit is refused, in a link and in a field", async (page, open) => {
  const states = "diagrams?pin1=T%3D100%3Bp%3D1&pin2=T%3D200%3Bp%3D1";
  await open(`${states}&join=${"1-2-".repeat(50_000)}`);
  assert.match(await alertText(page), /“join” is too long/);
  await press(page, "Open the page without that");
  await field(page, "Join on the diagram").fill("1-2-".repeat(50_000));
  assert.match(await alertText(page), /at most 10.000 characters/);
  assert.equal((await field(page, "Join on the diagram").inputValue()).length, 200_000);
  await field(page, "Join on the diagram").fill("1-2-".repeat(60));
  assert.match(await alertText(page), /At most 100 joins/);
});

scenario("a small file travels as its cells", async (page, open) => {
  await open("tables/batch");
  await openFile(page, "small.csv", Buffer.from("T (°C);p (MPa)\n26,85;3\n", "latin1"));
  await page.getByText("Using small.csv").waitFor();
  await settle(page);
  await prints(page, "if97", "h", "115.331273");
  await prints(await visitAnew(page, await copiedLink(page)), "if97", "h", "115.331273");

  await openFile(page, "book.xlsx", await readFile("tests/data/workbooks/states.xlsx"));
  await page.getByText("from the sheet").waitFor();
  await settle(page);
  const values = (tab) => tab.locator("main data").evaluateAll((all) => all.map((data) => data.value));
  await pressIn(page, "Share", "Copy link");
  await page.waitForFunction(() => navigator.clipboard.readText().then((text) => text.includes("tabs")));
  assert.deepEqual(await values(await visitAnew(page, await clipboard(page))), await values(page));
});

scenario("a large file stays behind, says so, and nothing stands in for it", async (page, open) => {
  const large = `T (K),p\n${"300,3\n".repeat(500)}`;
  await open("tables/batch");
  await openFile(page, "large.csv", large);
  await page.getByText("Using large.csv").waitFor();
  await open(`${page.url().split("#/")[1]}&column-p=MPa`);
  const link = await copiedLink(page);
  await page.getByText("Your data do not travel").waitFor();

  const tab = await visitAnew(page, link);
  await tab.getByText("made with “large.csv”").waitFor();
  assert.equal(await tab.locator("main data").count(), 0);
  await openFile(tab, "renamed.csv", large);
  await prints(tab, "if97", "h", "115.331273");

  await openFile(page, "other.csv", "T (K),p (MPa)\n300,80\n");
  await page.getByText("Using other.csv").waitFor();
  await settle(page);
  await prints(page, "if97", "p", "80");
  await press(page, "Undo");
  await page.getByText("Using large.csv").waitFor();
  await open("tables/batch");
  assert.match(await field(page, "Paste cells").inputValue(), /Boiler outlet/);
});

scenario("“Add this view” takes the figure whose menu is open", async (page, open) => {
  await open("plots/ideal-gas");
  await pressIn(page, "Present", "Lessons");
  await press(page, "New lesson");
  await page.locator("#figure-Tv figcaption").evaluate((title) => title.scrollIntoView({ block: "end" }));
  await page.locator("#figure-Tv").getByRole("button", { name: "Chart menu" }).click();
  await press(page, "Add this view");
  assert.match(await page.evaluate(() => localStorage.getItem("steamlab.lessons")), /figure=Tv/);
});

scenario("a fit at one pressure opens again, and new data leave no row out", async (page, open) => {
  const cells = (last) => `T (°C),p (MPa),h (kJ/kg)\n200,1,2828\n250,1,2943\n300,1,3052\n350,1,3158\n400,1,${last}`;
  await open(`fit/formula?data=file&property=h&text=a%2Bb*t&column-skip=5&cells=${encodeURIComponent(cells(9999))}`);
  await field(page, "Paste cells").fill(cells(3264));
  await settle(page);
  assert.equal(await page.getByText("Left out at your request").count(), 0);
  await press(page, "Save this formula");
  await page.getByRole("link", { name: "My formula" }).click();
  await settle(page);
  assert.equal(await page.getByRole("alert").count(), 0);
  await field(page, "Name").fill("Again");
  await press(page, "Save this formula");
  await page.getByRole("link", { name: "Again" }).waitFor();
});

scenario("a name with a word processor's line break gives a sound SVG file", async (page, open) => {
  await open("diagrams?pin1=T%3D300%3Bp%3D1&label1=Boiler%0Boutlet");
  const svg = (await savedFrom(page, page.locator("figure").first(), "Save as SVG")).toString();
  assert.match(await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent, svg), /Boiler outlet/);
});
