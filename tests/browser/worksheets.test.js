import assert from "node:assert/strict";
import { alertText, field, press, prints, scenario } from "./harness.js";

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
  ["exchanger", "Steam flow", "1800 kg/h", "duty", "2565.53", "1282.77"],
  // Over a narrow range the line meets the handy equation.
  ["shortcut", "Range", "0.1", "hfg", "1762.3", "1764.3"],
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
