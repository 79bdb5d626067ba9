import assert from "node:assert/strict";
import { alertText, datum, field, isInView, prefer, press, prints, reference, scenario, settle } from "./harness.js";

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

scenario("a new substance brings its own data", async (page, open) => {
  await open("worksheets/latent-heat?Tb=330");
  await page.getByLabel("Substance").selectOption("Water");
  assert.equal(await field(page, "Boiling point").inputValue(), "373.16");
  await prints(page, "latent-heat", "watson", "1157.6");
});

scenario("on paper there are the givens in prose and the results, and no controls", async (page, open) => {
  await open("worksheets/heating");
  await page.emulateMedia({ media: "print" });
  assert.equal(await page.getByRole("navigation").count(), 0);
  assert.equal(await page.getByRole("button", { name: "Print" }).count(), 0);
  assert.equal(await page.getByRole("textbox").count(), 0);
  assert.match(await page.locator(".task").innerText(), /from −30\s°C to 130\s°C/);
  assert.ok(await page.getByRole("table").isVisible());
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
  await press(page, "Open heater");
  const heater = field(page, "Pressure of open heater 1");
  await heater.and(page.locator(":focus")).fill("1.2");
  await prints(page, "rankine", "efficiency", "0.463157");
  await prints(page, "rankine", "bled", "0.227125");
  assert.deepEqual((await page.locator(".drawing .numbers text").allTextContents()).sort(), [..."1234567"]);
  await heater.fill("20");
  assert.match(await alertText(page), /inside the turbine’s range/);
  assert.equal(await heater.inputValue(), "20");
  assert.equal(await page.locator("data").count(), 0);
  await press(page, "Remove open heater 1");
  await press(page, "Reheat");
  await field(page, "Reheat pressure").fill("4");
  await prints(page, "rankine", "efficiency", reference("reheat"));
  await page.waitForURL(/reheat-p=4/);
  assert.doesNotMatch(page.url(), /open/);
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
  await page.getByRole("region", { name: "Your answers" }).waitFor();
  assert.ok(await page.getByText("Find the heat in").isVisible());
  assert.equal(await page.getByRole("table", { name: "Your states" }).getByRole("row").count(), 3);
  assert.equal(await page.locator("data, canvas, math").count(), 0);
  assert.doesNotMatch(await page.locator("main").innerText(), /Answers|Hide|Solve for/);
});

scenario("an exercise is one page, even for the largest cycle", async (page, open) => {
  for (const sheet of ["piston?mass=2", "rankine?T1=600&p1=25&condenser=5kPa&reheat-p=4&closed=8;3;0.8;0.1&source=1300"]) {
    await open(`worksheets/${sheet}&answers=hide`);
    for (const format of ["A4", "Letter"]) {
      const pages = (await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g);
      assert.equal(pages.length, 1, `${sheet} on ${format}`);
    }
  }
});

scenario("the gallery leads to every sheet and back, and on a phone the answer stays in view", async (page, open) => {
  await open("worksheets");
  assert.equal(await page.locator(".card svg").count(), 18);
  await page.getByRole("link", { name: "Flash vessel" }).click();
  await prints(page, "flash", "fraction", reference("flash: fraction"));
  await page.getByRole("link", { name: "All worksheets" }).click();
  await page.getByRole("link", { name: "Rankine cycle" }).click();
  await press(page, "Closed heater");
  const last = field(page, "shortfall from boiling");
  await last.fill("5");
  await settle(page);
  assert.ok((await page.evaluate(() => scrollY)) > 300);
  assert.ok((await isInView(last)) && (await isInView(datum(page, "rankine", "efficiency"))));
}, { viewport: { width: 390, height: 844 } });

scenario("an unknown is chosen from the menu, and a question mark moves it to another field", async (page, open) => {
  await open("worksheets/mixer");
  await page.getByLabel("Solve for an unknown input").selectOption("m2");
  await field(page, "Its value").pressSequentially("60");
  await prints(page, "mixer", "solved", reference("steam for a mixture at 60 °C"));
  assert.equal(await field(page, "Mass flow ṁ2").inputValue(), "?");
  await page.waitForURL(/solve=m2.*goal=T3.*equals=60/);
  await field(page, "Mass flow ṁ2").fill(reference("steam for a mixture at 60 °C"));
  assert.equal(await page.locator("data[data-property=solved]").count(), 0);
  await field(page, "Mass flow ṁ1").fill("?");
  await prints(page, "mixer", "solved", "2.0000");
  await prefer(page, "Units", "US");
  await page.waitForURL(/equals=140/);
  await page.reload();
  await prints(page, "mixer", "solved", "2.0000");
});

scenario("of two solutions either is worked, and with none it says what can be reached", async (page, open) => {
  await open("worksheets/rankine?T1=600&p1=15&condenser=10kPa&solve=open1&goal=efficiency&equals=46%25");
  assert.equal(await page.locator("data[data-property=solved]").count(), 2);
  await prints(page, "rankine", "p2", reference("lower open heater for 46 %"));
  await page.getByRole("radio", { name: "3.40968 MPa" }).check();
  await prints(page, "rankine", "p2", reference("higher open heater for 46 %"));
  const place = await field(page, "Its value").boundingBox();
  await field(page, "Its value").fill("50");
  assert.match(await alertText(page), /to 46\.3194 %/);
  assert.equal(await page.locator("data").count(), 0);
  assert.deepEqual(await field(page, "Its value").boundingBox(), place);
});

scenario("a turbine takes a heat loss, and is continued as its equations", async (page, open) => {
  await open("worksheets/turbine?T1=450&p1=5&p2=20kPa&flow=2");
  await press(page, "Heat loss and speeds");
  for (const [label, text] of [["Quality x2", "0.92"], ["Inlet velocity", "20"], ["Exit velocity", "80"], ["Heat in q", "?"]]) {
    await field(page, label).fill(text);
  }
  await page.getByLabel("Known result").selectOption("power");
  await field(page, "Its value").fill("1750");
  await prints(page, "turbine", "solved", reference("heat for 1750 kW"));
  await page.getByRole("link", { name: "Continue with these states" }).click();
  await prints(page, "own", "P", "1750.000");
  await field(page, "Equations").fill((await field(page, "Equations").inputValue()).replace("m = 2 kg/s", "m = 4 kg/s"));
  await prints(page, "own", "P", "3500.000");
});

scenario("a table that takes another's place brings its own headings", async (page, open) => {
  const tables = () => page.locator("main table").allInnerTexts();
  await open("worksheets/turbine");
  for (const [change, key] of [[() => press(page, "Exergy"), /surroundings/], [() => page.getByRole("radio", { name: "Hide" }).check(), /hide/]]) {
    await change();
    await page.waitForURL(key);
    const edited = await tables();
    await page.reload();
    await page.waitForSelector("main table");
    assert.deepEqual(edited, await tables());
  }
});

scenario("an efficiency is a fraction or a percentage", async (page, open) => {
  await open("worksheets/turbine");
  assert.deepEqual(await page.getByLabel("Unit of Efficiency").locator("option").allTextContents(), ["fraction", "%"]);
});

scenario("a turbine takes a rate of heat and a height, and does without its flow", async (page, open) => {
  await open("worksheets/turbine?p2=0.1&x2=1&flow=2");
  await press(page, "Heat loss and speeds");
  await field(page, "Heat in q").fill("-20 kW");
  await prints(page, "turbine", "power", reference("balances: kW with a loss"));
  await press(page, "Height");
  await field(page, "Height z").fill("6");
  await prints(page, "turbine", "power", reference("equations: kW with a loss and a height"));
  await press(page, "None");
  await page.getByText("A rate of heat needs the mass flow").waitFor();
});

scenario("a heater takes ice", async (page, open) => {
  await open("worksheets/heater");
  for (const [label, text] of [["Temperature T1", "-10"], ["Pressure p1", "1 bar"], ["Temperature T2", "60"]]) {
    await field(page, label).fill(text);
  }
  await prints(page, "heater", "heat", reference("equations: kJ/kg from ice"));
});
