// The calculator's comparison: its marks, its uncertainties, and the choice of its lines.
import assert from "node:assert/strict";
import { click, datum, field, isInView, openMenu, prefer, press, pressIn, prints, reference, scenario, settle } from "./harness.js";

const plotted = (page) => page.locator("canvas").getAttribute("aria-label");
const row = (page, name) => page.locator(".formula-row", { has: page.getByRole("button", { name, exact: true }) }).first();

scenario("a row, its legend and its slide say what a formula rests on", async (page, open) => {
  await open("calculator?plot=v&with-virial-volume=1");
  assert.match(await row(page, "Virial in volume").textContent(), /uses IF97/);
  assert.match(await row(page, "Al-Hamdi").textContent(), /our reading/);
  assert.equal(await row(page, "Pitzer–Abbott").locator(".closest").count(), 1);
  assert.match(await plotted(page), /Virial in volume \(uses IF97\)/);
  await open("calculator?figure=v&projector=1");
  assert.ok(await isInView(row(page, "Virial in volume").getByText("uses IF97")));
});

scenario("T with a density gives each equation's pressure", async (page, open) => {
  await open("calculator?T=500&rho=24");
  await prints(page, "if97", "p", reference("p at 500 °C, 24 kg/m³"));
  await prints(page, "ideal-gas", "p", reference("ideal_gas p at 500 °C, 24 kg/m³"));
  assert.ok(await isInView(datum(page, "van-der-waals", "p")));
  assert.match(await plotted(page), /^Pressure p at 500/);
});

scenario("an uncertainty is typed, shared out, converted, kept and taken away", async (page, open) => {
  const expected = reference("uncertainty of h at 200 ± 1 °C, 1 MPa ± 0.5 %");
  await open("calculator");
  await field(page, "Temperature").fill("200 ± 1");
  await field(page, "Pressure").fill("1 MPa +- 0.5 %");
  await prints(page, "if97-uncertainty", "h", expected);
  await page.getByText("Where the uncertainty comes from").click();
  await page.getByRole("cell", { name: reference("share of T in h at 200 ± 1 °C, 1 MPa ± 0.5 %") }).waitFor();

  await prefer(page, "Units", "US");
  assert.equal(await field(page, "Temperature").inputValue(), "392 ± 1.8");
  await page.waitForURL(/392/);
  await page.reload();
  await prints(page, "if97-uncertainty", "h", expected);

  await field(page, "Temperature").fill("356 ± 2");
  await page.getByText("The phase is in doubt").waitFor();
  assert.equal(await page.locator("[data-model=if97-uncertainty]").count(), 0);
  await field(page, "Temperature").fill("392");
  await field(page, "Pressure").fill("145");
  assert.equal(await page.locator("[data-model=if97-uncertainty], .shares").count(), 0);
});

scenario("an error inside the band has no tint", async (page, open) => {
  await open("calculator?T=300&p=1");
  const tint = () => row(page, "Al-Hamdi").locator(".error").first().evaluate((error) => error.style.background);
  assert.notEqual(await tint(), "");
  await field(page, "Temperature").fill("300 ± 20");
  assert.equal(await tint(), "");
});

scenario("a row's box and the chart's menu choose the lines, and the link keeps them", async (page, open) => {
  await open("calculator?plot=v");
  assert.doesNotMatch(await plotted(page), /Soave/);
  await page.getByRole("checkbox", { name: "Plot Soave" }).check();
  await pressIn(page, "Choose lines: 8 of", "Ideal gas");
  await page.waitForURL(/with-soave=1.*with-ideal-gas=0/);
  await page.reload();
  await page.locator("canvas").waitFor();
  await settle(page);
  assert.match(await plotted(page), /Soave/);
  assert.doesNotMatch(await plotted(page), /Ideal gas/);
  assert.ok(!(await page.getByRole("checkbox", { name: "Plot Ideal gas" }).isChecked()));

  await open("plots/all?property=v&phase=vapour");
  await page.getByRole("checkbox", { name: "Plot Van der Waals" }).uncheck();
  const menu = await openMenu(page, "Choose lines: 5 of");
  assert.equal(await menu.getByRole("button", { name: "Van der Waals" }).getAttribute("aria-pressed"), "false");
});

scenario("a zoom ends when the state leaves it, and each tab keeps its plot", async (page, open) => {
  await open("calculator?plot=v");
  await pressIn(page, "Chart menu", "Zoom in");
  await page.keyboard.press("Escape");
  await page.waitForURL(/zoom-/);
  await field(page, "Temperature").fill("1500");
  await page.waitForURL((url) => !url.hash.includes("zoom-"));
  await press(page, "At saturation");
  await press(page, "This state");
  await settle(page);
  assert.match(await plotted(page), /^Specific volume/);
});

scenario("the room is asked first, and the next press shows the errors", async (page, open) => {
  await open("calculator?figure=v&answers=hide&projector=1");
  const errors = async () => new Set(await page.locator(".slide .error:visible").allTextContents());
  assert.deepEqual(await errors(), new Set(["?"]));
  assert.equal(await page.locator(".closest").count(), 0);
  await click(page, "PageDown");
  assert.ok((await errors()).has(`+${reference("error of ideal_gas at 300 °C, 1 MPa")} %`));
  await click(page, "PageDown");
  assert.match(page.url(), /figure=u(&|$)/);
  assert.deepEqual(await errors(), new Set(["?"]));
});
