// Nothing of the user's is lost: Undo, Back, two tabs, and the limits of what is stored.
import assert from "node:assert/strict";
import { clipboard, downloaded, field, open, prefer, press, pressIn, prints, scenario, settle } from "./harness.js";

const STATES = "diagrams?pin1=T%3D100%3Bp%3D1&pin2=T%3D200%3Bp%3D1&pin3=T%3D300%3Bp%3D1&label1=A&label2=B&label3=C";
const names = (page) => field(page, "Name of state").evaluateAll((all) => all.map((input) => input.value).join(""));
const stored = (page, kind) => page.evaluate((kind) => JSON.parse(localStorage.getItem(`steamlab.${kind}`) ?? "{}")[kind] ?? [], kind);
const lesson = (title, link = "tables") => ({ title, views: [{ link, caption: title }] });
const formula = (name, a = 2924) => ({ name, formula: "=a-b*t", property: "hfg", units: ["°C", "MPa", "kJ/kg"], liquid: false, range: [493.15, 533.15, 0.01, 1], constants: [a, 4.84] });
const many = (count, make) => Array.from({ length: count }, (_, index) => make(`Number ${index + 1}`));

async function startWith(page, kind, entries, hash = "calculator") {
  await open(page, "calculator");
  await page.evaluate(([kind, entries]) => localStorage.setItem(`steamlab.${kind}`, JSON.stringify({ version: 1, [kind]: entries })), [kind, entries]);
  await page.goto("about:blank");
  await open(page, hash);
}

scenario("a double click removes one state, and several removals are all undone, from any page", async (page, open) => {
  await open(STATES);
  await page.getByRole("button", { name: "Remove state 1" }).dblclick();
  assert.equal(await names(page), "BC");
  await press(page, "Remove state 2");
  await press(page, "Clear all");
  await press(page, "Undo");
  assert.equal(await names(page), "B");
  await page.getByRole("link", { name: "Tables" }).click();
  await press(page, "Undo");
  await field(page, "Name of state 2").waitFor();
  await page.keyboard.press("Control+z");
  assert.equal(await names(page), "ABC");
  assert.equal(await page.getByRole("button", { name: "Undo" }).count(), 0);
});

scenario("Undo keeps what was typed since, in place or one step back", async (page, open) => {
  await open(STATES);
  await press(page, "Remove state 3");
  await field(page, "Name of state 1").fill("X");
  await press(page, "Undo");
  assert.equal(await names(page), "XBC");

  await press(page, "Remove state 1");
  await field(page, "Name of state 1").fill("Y");
  await press(page, "Undo");
  assert.equal(await names(page), "XBC");
  await page.waitForURL(/label3/);
  await page.goBack();
  await settle(page);
  assert.equal(await names(page), "YC");
});

scenario("an example, Continue and “Back to the example” can be undone", async (page, open) => {
  await open("worksheets/own?text=mine%3D1");
  for (const [hash, link] of [["worksheets", page.locator(".examples a").first()], ["worksheets/turbine", page.getByRole("link", { name: "Continue with these states" })]]) {
    await open(hash);
    await link.click();
    await page.getByText("Replaced your own problem").waitFor();
    await press(page, "Undo");
    await prints(page, "own", "mine", "1.0");
  }
  await open("worksheets/turbine?T1=512");
  await press(page, "Back to the example");
  await press(page, "Undo");
  await prints(page, "turbine", "T1", "785.15");
});

scenario("a lesson's view that takes the place of one's own values can be undone after the lecture", async (page) => {
  await startWith(page, "lessons", [lesson("Week 3", "worksheets/turbine?T1=450")], "worksheets/turbine?T1=512");
  await pressIn(page, "Present", "Lessons");
  await press(page, "Start");
  await page.waitForURL(/T1=450/);
  assert.equal(await page.getByRole("button", { name: "Undo" }).count(), 0);
  await page.keyboard.press("Escape");
  await press(page, "Undo");
  await prints(page, "turbine", "T1", "785.15");
});

scenario("Back returns to the link that one came by, and leaves a stored choice alone", async (page, open) => {
  await open("calculator?T=300K&p=3MPa&digits=4");
  await field(page, "Pressure").fill("80");
  await page.waitForURL(/p=80/);
  await prefer(page, "Digits", "9");
  await page.waitForURL(/digits=9/);
  while (page.url().includes("p=80")) await page.goBack();
  await page.getByText("115.331273").first().waitFor();
});

scenario("after a reload, Back still leaves a stored choice alone", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  await field(page, "Pressure").fill("80");
  await prefer(page, "Digits", "9");
  await page.waitForURL(/p=80.*digits=9/);
  await page.reload();
  await prints(page, "if97", "h", "184.142828");
  while (page.url().includes("p=80")) await page.goBack();
  await page.getByText("115.331273").first().waitFor();
});

scenario("a bare number of a range keeps its value through a choice of units and Back", async (page, open) => {
  await open("tables?from=100&to=200&step=50&units=SI");
  await page.getByRole("row", { name: /^200/ }).waitFor();
  await page.waitForURL((url) => decodeURIComponent(url.hash).includes("from=100 °C"));
  await page.getByRole("link", { name: "Calculator" }).click();
  await prefer(page, "Units", "US");
  // The choice takes an entry of its own in the history, once the address is written.
  await page.waitForURL(/calculator.*units=US/);
  await page.goBack();
  await settle(page);
  await page.goBack();
  await page.getByRole("row", { name: /^392/ }).waitFor();
  assert.match(decodeURIComponent(page.url()), /from=212 °F|from=100 °C/);
});

scenario("two formulas of one name are told apart, and the calculator's link leaves out one for another phase", async (page) => {
  const vapour = { ...formula("Steam"), property: "h", range: [400, 600, 0.01, 1] };
  await startWith(page, "formulas", [vapour, { ...vapour, constants: [3000, 1] }, { ...vapour, name: "Water", liquid: true }]);
  await page.getByRole("row", { name: /Steam \(2\)/ }).waitFor();
  await page.waitForURL(/formulas=.*Steam/);
  assert.doesNotMatch(page.url(), /Water/);
});

scenario("another pair says that a ± has gone, and Undo brings it back", async (page, open) => {
  await open("calculator?T=200%20%C2%B1%201&p=1");
  await page.getByLabel("Given").selectOption("p,h");
  await page.getByText("does not carry over").waitFor();
  await press(page, "Undo");
  assert.equal(await field(page, "Temperature").inputValue(), "200 ± 1");
});

scenario("a lesson is the same one after Back and in a second tab", async (page) => {
  await startWith(page, "lessons", [lesson("Week 3")]);
  const other = await page.context().newPage();
  await open(other, "calculator");
  for (const tab of [page, other]) await pressIn(tab, "Present", "Lessons");
  await press(page, "Show view 1");
  await page.getByRole("link", { name: "Diagrams" }).click();
  await field(page, "Caption of view 1").fill("From the first tab");
  await page.goBack();
  await page.locator(".slide-bar").getByText("From the first tab").waitFor();
  await field(other, "Title").fill("Week 4");
  await page.getByRole("button", { name: "Week 4" }).waitFor();
  assert.equal(await field(other, "Caption of view 1").inputValue(), "From the first tab");
  assert.deepEqual((await stored(page, "lessons")).map(({ title, views }) => [title, views[0].caption]), [["Week 4", "From the first tab"]]);
});

scenario("what is stored wins over an older link, and a newer one stands beside it", async (page) => {
  await startWith(page, "lessons", [lesson("Week 3")]);
  await pressIn(page, "Present", "Lessons");
  await press(page, "Copy the lesson’s link");
  const link = await clipboard(page);
  await field(page, "Caption of view 1").fill("Mine");
  await page.goto(link);
  await page.locator(".slide-bar").getByText("Mine").waitFor();
  await page.goto(link.replace("changed%22%3A0", "changed%22%3A9e12").replace("caption%22%3A%22Week", "caption%22%3A%22Theirs"));
  await page.locator(".slide-bar").getByText("Theirs").waitFor();
  await press(page, "Keep a copy");
  assert.deepEqual((await stored(page, "lessons")).map(({ title, views }) => [title, views[0].caption]), [["Week 3", "Mine"], ["Week 3 (2)", "Theirs 3"]]);
});

scenario("a formula that was replaced stays replaced, after Back and in an older link", async (page) => {
  await startWith(page, "formulas", [formula("Line")], "plots/user-1f39f3be");
  await page.waitForURL(/formulas=/);
  const older = page.url();
  const other = await page.context().newPage();
  await open(other, "plots/user-1f39f3be");
  await open(page, "fit/formula?text=a-b*t&name=Line&fit=0&start-a=3000&start-b=4.84");
  await press(page, "Replace the saved one of this name");
  await other.getByText("=3000-4.84*A2").waitFor();
  for (const leave of [() => page.goBack(), () => page.goto("about:blank").then(() => page.goto(older))]) {
    await leave();
    await page.getByText("=3000-4.84*A2").waitFor();
  }
  await open(page, "fit/formula");
  assert.equal(await page.getByRole("link", { name: "Line", exact: true }).count(), 1);
});

scenario("a file with more than can be stored loads whole, and says what lasts only for the visit", async (page) => {
  const guest = (kind, entry) => encodeURIComponent(JSON.stringify({ version: 1, [kind]: [entry] }));
  await startWith(page, "lessons", many(20, lesson));
  await startWith(page, "formulas", many(20, formula), `fit/formula?formulas=${guest("formulas", formula("Guest"))}&lesson=${guest("lessons", lesson("Guest", "fit/formula"))}&lesson-view=1`);
  const buffer = await downloaded(page, "Save formulas and lessons to a file");
  const fresh = await page.context().newPage();
  await open(fresh, "fit/formula");
  await fresh.evaluate(() => localStorage.clear());
  await fresh.getByLabel("Load such a file").setInputFiles({ name: "a.json", mimeType: "application/json", buffer });
  await fresh.getByText("Loaded. Formulas: 21. Lessons: 21.").waitFor();
  await fresh.getByText("At most 20 lessons can be saved. So 1 from the file will last only").waitFor();
  await fresh.reload();
  await fresh.getByRole("link", { name: "Guest" }).waitFor();
  assert.deepEqual([(await stored(fresh, "lessons")).length, (await stored(fresh, "formulas")).length], [20, 20]);
});

scenario("a damaged lesson costs only itself, and is set aside", async (page) => {
  await startWith(page, "lessons", [lesson("Sound"), { title: "Damaged", views: 7 }, lesson("Also sound")]);
  await page.getByText("Number 2 of the lessons is damaged").waitFor();
  await pressIn(page, "Present", "Lessons");
  await field(page, "Title").fill("Edited");
  assert.deepEqual((await stored(page, "lessons")).map(({ title }) => title), ["Sound", "Edited"]);
  assert.match(await page.evaluate(() => localStorage.getItem("steamlab.lessons.unread")), /Damaged/);
});

scenario("lessons that a tab of an earlier release has set aside come back", async (page) => {
  await startWith(page, "lessons", [lesson("From the old tab")]);
  await page.evaluate((lessons) => localStorage.setItem("steamlab.lessons.unread", JSON.stringify({ version: 2, lessons })), [{ id: "a1", changed: 1, ...lesson("Set aside") }]);
  await page.reload();
  await page.locator("main h1").waitFor({ state: "attached" });
  assert.deepEqual((await stored(page, "lessons")).map(({ title }) => title), ["From the old tab", "Set aside"]);
});

scenario("a link holds only the formulas that its page shows", async (page) => {
  await startWith(page, "formulas", [formula("Line"), ...many(16, formula)]);
  for (const [hash, count] of [["worksheets/turbine", 0], ["tables?model=user-1f39f3be", 1], ["plots/all?property=v", 0], ["plots/choose", 0], ["plots/closest", 0], ["plots/all", 17], ["calculator", 17]]) {
    await open(page, hash);
    await pressIn(page, "Share", "Copy link");
    await page.waitForFunction((path) => navigator.clipboard.readText().then((text) => text.includes(path)), hash);
    assert.equal((await clipboard(page)).split("constants").length - 1, count, hash);
  }
  await pressIn(page, "Present", "Lessons");
  await press(page, "New lesson");
  await press(page, "Add this view");
  assert.equal((await stored(page, "lessons"))[0].views.length, 1);
});
