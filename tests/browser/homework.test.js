import assert from "node:assert/strict";
import { alertText, cancelNextTask, clipboard, datum, downloaded, field, prefer, press, pressIn, prints, reference, scenario, settle } from "./harness.js";

const RANGED = "worksheets/turbine?T1=400..550 by 10&p1=3..6 by 0.5";
const OWN = `worksheets/own?text=${encodeURIComponent("# Find the enthalpy.\nT1 = 400..550 by 10 °C\np1 = 1 MPa\nfind h1")}`;
const DRAWN = new RegExp(`${reference("draws: °C for s1042")}\\s°C`);

function verdict(page, name) {
  return page.locator(`[data-check="${name}"]`).getAttribute("data-verdict");
}

async function step(page, name) {
  await press(page, name);
  await settle(page);
}

/** Makes a lesson of some links, and opens its fold for homework. */
async function makeAssignment(page, open, links) {
  await open(links[0]);
  await pressIn(page, "Present", "Lessons");
  await press(page, "New lesson");
  for (const link of links) {
    await open(link);
    await press(page, "Add this view");
  }
  const panel = page.getByRole("complementary", { name: "Lessons" });
  await panel.getByText("Set as homework").click();
  return panel;
}

scenario("a blank takes units, keeps the focus, and lasts through a reload", async (page, open) => {
  await open("worksheets/turbine?answers=ask");
  assert.equal(await page.getByRole("radio").count(), 0);
  await field(page, "Work out w").pressSequentially("391 Btu/lb");
  assert.equal(await verdict(page, "work"), "right");
  await field(page, "Power").fill("-9094");
  await page.getByText("The sign is wrong.").waitFor();
  await field(page, "Your h2s").pressSequentially("2000.5");
  await page.getByText("It comes from looking up state 2s").waitFor();
  await page.getByLabel("Your T2", { exact: true }).fill("45.8");
  assert.equal(await field(page, "Exit temperature T2").inputValue(), "45.8");
  await field(page, "Exit quality x2").fill("3 kW");
  assert.match(await alertText(page), /not a unit that fits/);
  await page.reload();
  assert.deepEqual([await verdict(page, "work"), await verdict(page, "h2s"), await verdict(page, "T2")], ["right", "wrong", "right"]);
  assert.equal(await field(page, "Your h2s").inputValue(), "2000.5");
  assert.doesNotMatch(await page.content(), /909\.4|2144\.4/);
  await prefer(page, "Units", "US");
  assert.equal(await field(page, "Your h2s").inputValue(), "2000.5 kJ/kg");
  await field(page, "Your h1").fill("1382");
  assert.equal(await verdict(page, "h1"), "right");
});

scenario("the Gibbs sheet counts digits, also under its released keys", async (page, open) => {
  await open("worksheets/gibbs?h1=115.34");
  await prints(page, "gibbs", "digits-h1", "4");
  await page.getByRole("radio", { name: "Hide" }).check();
  await field(page, "Your h1").fill("0.115 331 × 10^3");
  await prints(page, "gibbs", "digits-h1", "6");
  assert.equal(await verdict(page, "h1"), "right");
});

scenario("a typed range has the field's unit, and gives a table to download", async (page, open) => {
  await open("worksheets/turbine?units=US");
  const temperature = field(page, "Temperature T1");
  await temperature.fill("");
  await temperature.pressSequentially("752..932 by 90");
  await settle(page);
  assert.equal(await page.locator('data[data-property="work"]').count(), 3);
  await prints(page, "turbine", "work", reference("turbine: work"));
  assert.match((await downloaded(page, "Download CSV")).toString(), /Temperature T1 \(°F\),Work out w \(Btu\/lb\).*\n752,390\.98/);
  await prefer(page, "Units", "SI");
  assert.equal(await temperature.inputValue(), "752..932 by 90");
  await temperature.fill("752");
  await press(page, "Vary an input");
  await page.getByText("Work out w against temperature").waitFor();
  await press(page, "Undo");
  assert.equal(await temperature.inputValue(), "752");
});

scenario("a released sweep keeps its cycle and its plots, and turns into a range", async (page, open) => {
  await open("worksheets/rankine?T1=600&p1=15&condenser=10kPa&open1=1.2&sweep=open1&from=1&to=3");
  await prints(page, "rankine", "efficiency", reference("open heater"));
  assert.equal(await page.locator("#figure-sweep-efficiency, #figure-sweep-quality").count(), 2);
  await step(page, "Edit the sweep as a range");
  assert.equal(await page.locator('data[data-property="efficiency"]').count(), 11);
});

scenario("a name draws the same numbers on a sheet and in equations", async (page, open) => {
  for (const [link, model] of [[RANGED, "turbine"], [OWN, "own"]]) {
    await open(link);
    await field(page, "Numbers for").pressSequentially(" S1042");
    await settle(page);
    assert.equal(await datum(page, model, "T1").textContent(), `${reference("draws: °C for s1042")}.000`);
  }
  await field(page, "Numbers for").fill("O’Neill, José");
  assert.equal(await datum(page, "own", "T1").textContent(), `${reference("draws: °C for a name")}.000`);
  await open("worksheets/turbine?p2=3..30 by 1");
  assert.match(await alertText(page), /Only 1 of 28 draws/);
});

scenario("a student types their number once, and keeps their answers through the assignment", async (page, open) => {
  const panel = await makeAssignment(page, open, [`${RANGED}&student=me&answers=hide`, OWN, "worksheets/turbine"]);
  await panel.getByText("it can keep no secret").waitFor();
  await press(panel, "Copy the link for the class");
  const link = await clipboard(page);

  const student = await (await page.context().browser().newContext()).newPage();
  await student.goto(link);
  await field(student, "Numbers for").fill("s1042");
  await field(student, "Power").fill("1234");
  assert.match(await student.locator(".task").innerText(), DRAWN);
  await step(student, "Next");
  await student.getByText("Given: T1").waitFor();
  assert.match(await student.locator(".task").innerText(), DRAWN);
  await step(student, "Next");
  await field(student, "Power").fill("9094");
  await student.reload();
  assert.equal(await verdict(student, "power"), "right");
  await step(student, "Back");
  await step(student, "Back");
  assert.equal(await field(student, "Power").inputValue(), "1234");
  assert.equal(await student.locator("data, .notice button").count(), 0);

  // Another name has answers of its own, and Back does not bring the earlier name again.
  await field(student, "Numbers for").fill("s7");
  assert.equal(await field(student, "Power").inputValue(), "");
  await student.goBack();
  await student.goBack();
  await student.getByText("Given: T1").waitFor();
  assert.equal(await field(student, "Numbers for").inputValue(), "s7");
  await field(student, "Numbers for").fill("s1042");
  await step(student, "Back");
  assert.equal(await field(student, "Power").inputValue(), "1234");

  const named = await student.context().newPage();
  await named.goto(`${link}&student=s1042`);
  await named.getByText(DRAWN).first().waitFor();
  await student.context().close();
});

scenario("a class list gives the key and each student's sheets", async (page, open) => {
  const panel = await makeAssignment(page, open, [RANGED, OWN]);
  const list = field(panel, "Class list");
  await list.fill("Number\tName\ns1042\t=HYPERLINK(1)\n<b>x</b>\tBo\n\n");
  await panel.getByText("2 students, from “s1042”").waitFor();
  const [titles, first] = (await downloaded(page, "Download the key", panel)).toString().split("\n");
  assert.match(titles, /Student,Name,Problem 1 given T1 \(°C\),.*Problem 1 work by the tables \(kJ\/kg\).*Problem 2 h1 by the tables/);
  assert.ok(first.startsWith(`s1042,'=HYPERLINK(1),${reference("draws: °C for s1042")},${reference("draws: MPa for s1042")},`), first);

  await step(page, "Print the sheets");
  assert.deepEqual(await page.locator(".class-sheets h2 > span").allTextContents(), ["s1042", "<b>x</b>"]);
  assert.match(await page.locator(".class-sheets .task").first().textContent(), DRAWN);
  assert.equal((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type\s*\/Page\b/g).length, 2);
  await press(page, "Close");

  await list.fill(Array.from({ length: 500 }, (_, number) => `s${number}`).join("\n"));
  page.on("download", () => assert.fail("a cancelled key was saved"));
  await cancelNextTask(page);
  await press(panel, "Download the key");
  await settle(page);
  assert.ok(await panel.getByRole("button", { name: "Download the key" }).isEnabled());
});
