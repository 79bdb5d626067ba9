import assert from "node:assert/strict";
import { alertText, field, prefer, press, prints, reference, scenario } from "./harness.js";

// Worksheet, field, new text, result, and its value before and after.
const EDITS = [
  ["gibbs", "Pressure 1", "80 MPa", "h", "115.331273", "184.142828"],
  // 8.314 × 3000 × 329.2² / (329.2 − 35.93)²
  ["latent-heat", "Antoine B", "3000", "antoine", "30804", "31428"],
  // −2615.95 Btu/lb mol, and then no change of temperature
  ["heat-capacity", "From", "200 °F", "dH", "-6080.6", "0.0"],
  // 20 K more of vapour at 33.9 J/(mol·K)
  ["heating", "To", "150", "dH", "55928", "56606"],
  // Halfway between 2550.1 and 2559.1
  ["interpolation", "Temperature", "302.5", "hg", "2562.74", "2554.60"],
  ["exchanger", "Steam flow", "1800 kg/h", "duty", "2565.53", reference("exchanger: kW at 1800 kg/h")],
  // Over a narrow range the line meets the handy equation.
  ["shortcut", "Range", "0.1", "hfg", reference("shortcut: middle of 240 ± 20 °C"), reference("shortcut: middle of 240 ± 0.1 °C")],
];

for (const [id, label, text, result, before, after] of EDITS) {
  scenario(`the ${id} worksheet recomputes, and its link restores it`, async (page, open) => {
    await open(`worksheets/${id}`);
    await prints(page, id, result, before);
    await field(page, label).first().fill(text);
    await prints(page, id, result, after);
    await page.waitForURL(/\?/);
    await page.reload();
    await prints(page, id, result, after);
    assert.ok((await page.locator(".step math").count()) > 1);
  });
}

scenario("impossible input is flagged at its field, which keeps the focus", async (page, open) => {
  await open("worksheets/exchanger");
  const condensate = field(page, "Condensate");
  await condensate.fill("");
  await condensate.pressSequentially("200");
  assert.match(await alertText(page), /cannot be hotter/);
  assert.equal(await condensate.getAttribute("aria-invalid"), "true");
  assert.equal(await page.locator("data").count(), 0);
  await page.keyboard.press("Backspace");
  assert.equal(await page.getByRole("alert").count(), 0);
  await press(page, "Back to the example");
  await page.getByText("2565.53").first().waitFor();
});

scenario("a student's answer is scored, and a new substance brings its own data", async (page, open) => {
  await open("worksheets/gibbs");
  await field(page, "Your h").fill("0.115 331 × 10^3");
  await page.getByText("6 of 9").waitFor();
  await open("worksheets/latent-heat?Tb=330");
  await page.getByLabel("Substance").selectOption("Water");
  assert.equal(await field(page, "Boiling point").inputValue(), "373.16");
  await prints(page, "latent-heat", "watson", "1157.6");
});

scenario("on paper there are results and inputs, and no controls", async (page, open) => {
  await open("worksheets/heating");
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.getByRole("navigation").count(), 0);
  assert.equal(await page.getByRole("button", { name: "Print" }).count(), 0);
  assert.ok((await field(page, "From").isVisible()) && (await page.getByRole("table").isVisible()));
});

scenario("a turbine is given by another pair, by its exit state and by its power", async (page, open) => {
  await open("worksheets/turbine");
  await prints(page, "turbine", "work", "909.427");
  await page.getByLabel("State 1 from").selectOption("p and h");
  assert.equal(await field(page, "Enthalpy h1").inputValue(), "3214.37");
  await page.getByRole("radio", { name: "Exit state" }).check();
  await prints(page, "turbine", "eta", "0.85000");
  await page.getByRole("radio", { name: "Power" }).check();
  await field(page, "Power").fill("20 MW");
  await page.waitForURL(/power=20/);
  assert.doesNotMatch(page.url(), /given-|T1|eta/);
  await page.reload();
  await prints(page, "turbine", "flow", "21.9919");
});

scenario("a cycle takes heaters, draws them, and says what is impossible", async (page, open) => {
  await open("worksheets/rankine?T1=600&p1=15&condenser=10kPa");
  await field(page, "Open heaters").pressSequentially("1.2");
  await prints(page, "rankine", "efficiency", "0.463157");
  await prints(page, "rankine", "bled", "0.227125");
  assert.deepEqual((await page.locator(".drawing .numbers text").allTextContents()).sort(), [..."1234567"]);
  await page.getByLabel("Vary", { exact: true }).selectOption("Pressure of open heater 1");
  await page.getByText("Thermal efficiency against pressure of open heater 1").waitFor();
  await field(page, "Open heaters").fill("20");
  assert.match(await alertText(page), /inside the turbine’s range/);
  assert.equal(await field(page, "Open heaters").inputValue(), "20");
  assert.equal(await page.locator("data").count(), 0);
});

scenario("a problem stays the same in other units", async (page, open) => {
  await open("worksheets/rankine?T1=600&p1=15&condenser=10kPa&closed=4&open=0.5&reheat-p=4&reheat-T=600");
  await prefer(page, "Units", "US");
  await page.waitForURL(/psia/);
  assert.equal(await field(page, "Temperature T1").inputValue(), "1112");
  await prints(page, "rankine", "efficiency", "0.484918");
});

scenario("hidden answers stay hidden in the link and on paper", async (page, open) => {
  await open("worksheets/tank");
  await page.getByRole("radio", { name: "Hide" }).check();
  await page.waitForURL(/answers=hide/);
  await page.reload();
  await page.emulateMedia({ media: "print" });
  await page.getByRole("table", { name: "To find" }).waitFor();
  assert.ok(await page.getByText("Find its mass").isVisible());
  assert.equal(await page.locator("data, canvas, math").count(), 0);
});

scenario("on a phone the menu of worksheets folds", async (page, open) => {
  await open("worksheets/turbine");
  await page.getByText("Choose a worksheet").click();
  await page.getByRole("link", { name: "Flash vessel" }).click();
  await page.getByRole("heading", { name: "Flash vessel" }).waitFor();
  await prints(page, "flash", "fraction", "0.133978");
  assert.equal(await page.getByRole("link", { name: "Turbine" }).isVisible(), false);
}, { viewport: { width: 390, height: 844 } });

scenario("an efficiency is a fraction or a percentage", async (page, open) => {
  await open("worksheets/turbine");
  assert.deepEqual(await page.getByLabel("Unit of Efficiency").locator("option").allTextContents(), ["fraction", "%"]);
});
