// Units behave alike on every page. Conversions are by NIST Special Publication 811.
import assert from "node:assert/strict";
import { alertText, datum, field, prefer, press, prints, reference, scenario } from "./harness.js";

const choose = (page, system) => prefer(page, "Units", system);
const go = (page, name) => page.getByRole("link", { name, exact: true }).click();

/** Waits until a field holds this number, with this unit picked beside it. */
async function holds(page, label, number, unit) {
  const box = await field(page, label).first().elementHandle();
  const shown = (box) => `${box.value}|${box.parentElement.querySelector("select").value}`;
  await page.waitForFunction(([box, number]) => box.value === number, [box, number]);
  assert.equal(await box.evaluate(shown), `${number}|${unit}`);
}

scenario("the menu converts an edited worksheet, and a bare number follows it", async (page, open) => {
  await open("worksheets/turbine");
  await field(page, "Pressure p1").fill("5");
  await choose(page, "US");
  await holds(page, "Pressure p1", "725.189", "psia");
  await holds(page, "Temperature T1", "752", "°F");
  await field(page, "Pressure p1").fill("600");
  await prints(page, "turbine", "p1", "4.13685");
});

scenario("a worksheet is converted too if the units were chosen on another page", async (page, open) => {
  await open("worksheets/turbine");
  await field(page, "Pressure p1").fill("5");
  await go(page, "Calculator");
  await choose(page, "US");
  await go(page, "Worksheets");
  await holds(page, "Pressure p1", "725.189", "psia");
  await prints(page, "turbine", "p1", "5.000000000");

  // Someone else's link is shown as they wrote it.
  await open("worksheets/pump?p2=40bar");
  await holds(page, "Pressure p2", "40", "bar");
});

scenario("a cycle's empty fields, added rows, errors and power are in US units", async (page, open) => {
  await open("worksheets/rankine?units=US");
  await press(page, "Reheat");
  await holds(page, "Reheat pressure", "110", "psia");
  await holds(page, "Reheat temperature", "", "°F");
  await press(page, "Open heater");
  await field(page, "Pressure of open heater 1").fill("200");
  await prints(page, "rankine", "p2", "1.378951");
  await field(page, "Mass flow").fill("200 klb/hr");
  await page.getByRole("row", { name: /Net power.*MMBtu\/h/ }).waitFor();
  await field(page, "Temperature T1").fill("5000");
  assert.match(await alertText(page), /3632 °F/);
});

scenario("steam problems follow the menu, and a source's exercise says that it does not", async (page, open) => {
  await open("worksheets/flash");
  await holds(page, "Pressure p1", "0.801325", "MPa");
  await open("worksheets/throttle");
  await holds(page, "Pressure p2", "0.101325", "MPa");
  await open("worksheets/heat-capacity");
  await holds(page, "From", "550", "°F");
  await page.getByText("keeps its source’s units").waitFor();
});

scenario("a heater takes moles, and answers per mole", async (page, open) => {
  await open("worksheets/heater?T1=25&T2=300");
  await choose(page, "SI-mol");
  await field(page, "Mass flow").fill("5");
  await holds(page, "Mass flow", "5", "mol/s");
  await prints(page, "heater", "power", reference("heater: kW for 5 mol/s"));
  await page.locator(".main-answer p", { hasText: /Heat in.*kJ\/mol/ }).waitFor();
});

scenario("Diagrams reads any product of units, and converts its states", async (page, open) => {
  await open("diagrams?pin1=T%3D100%3Bp%3D1&result1=d%3D2 in&result2=Q%3D20 gal/min&result3=Q/(PI()*d^2/4)");
  await prints(page, "result", "3", "0.62255");
  await choose(page, "US");
  await page.waitForURL(/212/);
  await prints(page, "state-1", "T", "373.150000");
  assert.equal(await datum(page, "result", "3").textContent(), "2.04249");
});

scenario("the unit of a link stands once", async (page, open) => {
  await open("calculator?T=300C&p=10bar");
  await holds(page, "Temperature", "300", "°C");
  await holds(page, "Pressure", "10", "bar");
});
