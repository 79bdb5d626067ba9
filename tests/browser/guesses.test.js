// All of an input is used, or the page says what was not.
import assert from "node:assert/strict";
import { alertText, datum, downloaded, field, prefer, press, prints, reference, scenario, settle } from "./harness.js";

const batch = (cells) => `tables/batch?cells=${encodeURIComponent(cells)}`;

scenario("a turbine marks the example's values, and is made ideal and continued with a flow per minute", async (page, open) => {
  await open("worksheets/turbine");
  assert.equal(await page.locator(".field.example").count(), 0);
  await field(page, "Pressure p2").fill("0.1 MPa");
  await field(page, "Mass flow").fill("120 kg/min");
  const answer = page.locator(".main-answer");
  await answer.getByText("85 %").waitFor();
  await prefer(page, "Units", "SI-bar");
  await page.waitForURL(/bar/);
  await page.reload();
  await answer.waitFor();
  assert.equal(await page.locator(".field.example").count(), 3);

  await press(page, "Ideal");
  const power = reference("ideal turbine to 0.1 MPa: kW at 120 kg/min");
  await prints(page, "turbine", "power", power);
  assert.doesNotMatch(await answer.textContent(), /efficiency/);
  await field(page, "Mass flow").fill("120 kg/min");
  await page.getByRole("link", { name: "Continue with these states" }).click();
  await prints(page, "own", "P", power);
});

scenario("the heating sheet asks for the phases at its ends, and its menu shows the unit in force", async (page, open) => {
  await open("worksheets/heating?T1=0&T2=100");
  assert.match(await alertText(page), /solid or liquid/);
  assert.equal(await datum(page, "heating", "Q").count(), 0);
  await page.getByRole("radio", { name: "Solid" }).check();
  await page.getByRole("radio", { name: "Vapour" }).check();
  // (6010 + 75.4 × 100 + 40650)/18.016, and then with 420 kJ for the liquid
  await prints(page, "heating", "Q", "3008.4");
  await field(page, "of the liquid").fill("4.18 J/(g K)");
  await field(page, "of the liquid").fill("4.2");
  await prints(page, "heating", "Q", "3009.9");
  assert.equal(await page.getByRole("combobox", { name: "of the liquid" }).inputValue(), "J/(g·K)");
});

scenario("a pressure beside the wrong unit, and a rise in °C, are one click from right", async (page, open) => {
  await open("calculator?T=20&p=101325");
  await press(page, "Use 101325 Pa");
  await prints(page, "if97", "h", reference("h at 20 °C, 1 atm"));

  await open("diagrams?result1=rise = 10 °C&result2=cp = 4.18 kJ/(kg K)&result3=cp*rise");
  await page.getByText("counts as 283.15 K").waitFor();
  await page.getByRole("link", { name: "Edit it as your own problem" }).click();
  await page.locator(".guess").getByText("counts as 283.15 K").waitFor();
  await field(page, "Equations").fill((await field(page, "Equations").inputValue()).replace("10 °C", "10 K"));
  await prints(page, "own", "result3", "41.8");
  assert.equal(await page.locator(".guess").count(), 0);
});

scenario("a file's rival columns are named above the results and on the projector, one click away", async (page, open) => {
  const link = batch("Main steam temperature,Main steam pressure (MPa),Temp (°C),Pressure (kPa),Note\n540,12.5,120,99.2,08.30");
  await open(`${link}&projector=1`);
  await page.locator(".slide").getByText("It is a guess").waitFor();
  await page.goto("about:blank");
  await open(link);
  await page.locator(".guess").getByRole("button", { name: "Main steam temperature" }).click();
  await settle(page);
  await prints(page, "if97", "h", reference("h at 540 °C, 12.5 MPa"));
  assert.equal(await page.locator(".guess").count(), 0);
  assert.match((await downloaded(page, "Download CSV")).toString(), /\n540,12\.5,120,99\.2,08\.30,/);
});
