// Expected values are the standard's, or from the Python package iapws 1.5.5.
import assert from "node:assert/strict";
import { alertText, datum, field, isInView, pixels, pointAt, prefer, press, pressIn, prints, reference, savedFrom, scenario, settle } from "./harness.js";

async function enter(page, temperature, pressure) {
  await field(page, "Temperature").fill(temperature);
  await field(page, "Pressure").fill(pressure);
}

const phase = (page) => page.locator(".phase").first().textContent();

scenario("the first screen has the state, the phase and the first comparisons", async (page, open) => {
  await open("");
  assert.match(await phase(page), /^Superheated vapour/);
  await page.getByRole("rowheader", { name: "IF97 region 2" }).waitFor();
  await prints(page, "if97", "v", "0.257979");
  await prints(page, "al-hamdi", "h", "3025.745");
  await prints(page, "van-der-waals", "v", "0.259691");
  // The colour that the error maps have from +1 to +3 %.
  const error = page.getByRole("row", { name: /^Ideal gas/ }).getByText("+2.54 %");
  assert.equal(await error.evaluate((error) => getComputedStyle(error).backgroundColor), "rgb(242, 154, 69)");
  await page.getByText("IF97 is the standard to use.").waitFor();
});

scenario("the plot follows the keys, a column's head, a property and a name, and stays in view", async (page, open) => {
  await open("calculator");
  const plot = page.locator("canvas");
  const described = () => plot.getAttribute("aria-label");
  await field(page, "Temperature").fill("400");
  assert.match(await described(), /Enthalpy h at 1 MPa.*Your state: 3264 kJ\/kg at 400 °C.*Error in h against IF97/);
  await page.getByRole("radio", { name: "Along p" }).check();
  assert.match(await described(), /Enthalpy h at 400 °C.*Your state: 3264 kJ\/kg at 1 MPa/);
  await page.getByRole("button", { name: /^Entropy s/ }).click();
  assert.match(await described(), /^Entropy s at 400 °C/);
  await page.getByRole("button", { name: /^Compressibility factor/ }).click();
  assert.match(await described(), /^Compressibility factor Z.*Ideal gas/);
  assert.ok(await datum(page, "ideal-gas", "Z").isVisible());
  await press(page, "Superheated vapour");
  assert.match(await described(), /^The phases of water.*Your state: 1 MPa at 400 °C/);

  await field(page, "Temperature").fill("300");
  await press(page, "At saturation");
  await press(page, "Antoine, high range");
  assert.match(await described(), /^Vapour pressure psat at saturation/);
  assert.ok((await pixels(plot, [0xc8, 0x52, 0x00])) > 50);
  assert.ok((await page.evaluate(() => scrollY)) > 200);
  for (const kept of [plot, field(page, "Temperature")]) assert.ok(await isInView(kept));
});

scenario("the live plot's two panels zoom together, and their links are as released", async (page, open) => {
  await open("calculator?figure=errors&hide-values=Al-Hamdi&zoom-values=500_600_2800_3200");
  const plot = page.locator("figure");
  const rows = (await savedFrom(page, plot, "Save the data as CSV")).toString();
  assert.match(rows, /series,label,"Temperature T, °C","Enthalpy h, kJ\/kg","Error, %","Pressure p, MPa"\n/);
  assert.ok(rows.includes("\nIrvine–Liley,") && !rows.includes("\nAl-Hamdi,"));
  await pointAt(page, plot.locator("canvas"), 0.4, 0.1);
  const [, t] = (await plot.locator(".read-out").textContent()).match(/([\d.]+) °C\nError/);
  assert.ok(226 < t && t < 327, t);
  await page.mouse.down();
  await pointAt(page, plot.locator("canvas"), 0.6, 0.4);
  await page.mouse.up();
  await page.waitForURL((url) => url.hash.includes("zoom-errors") && !url.hash.includes("zoom-values"));
  await pressIn(plot, "Choose lines", "Al-Hamdi (our reading)");
  await page.waitForURL((url) => !url.hash.includes("hide-values"));
});

scenario("formulas out of range fold into one line, and liquid has formulas of its own", async (page, open) => {
  await open("calculator?T=20&p=1bar");
  await prints(page, "kell", "v", "0.00100179910");
  await prints(page, "vogel", "viscosity", "0.00100174876");
  await press(page, "At saturation");
  assert.ok(await datum(page, "buck", "psat").isVisible());
  assert.ok(!(await datum(page, "duperray", "psat").isVisible()));
  await page.getByRole("table", { name: "vapour pressure" }).getByRole("button", { name: /more, out of range/ }).click();
  assert.match(await page.getByRole("row", { name: /Duperray/ }).textContent(), /out of range: 90 to 300 °C/);
});

scenario("every result is in the document once, whatever is on show", async (page, open) => {
  const results = () => page.locator("data").evaluateAll((all) => all.map(({ dataset, value }) => `${dataset.model} ${dataset.property} ${value}`).sort());
  for (const state of ["T=300&p=1", "T=177&p=1", "p=1&x=0.5"]) {
    await open(`calculator?${state}`);
    const first = await results();
    assert.equal(new Set(first).size, first.length, state);
    for (const view of ["plot=Z", "open=al-hamdi.h", "open=al-janabi.hg", "outside=psat", "plot=uf", "plot=phases"]) {
      await open(`calculator?${state}&${view}`);
      assert.deepEqual(await results(), first, `${state}&${view}`);
    }
  }
});

scenario("wet steam has its point in the dome and the lever rule, and nothing undefined", async (page, open) => {
  await open("calculator?p=1&x=0.25");
  assert.match(await page.locator("canvas").getAttribute("aria-label"), /^In the dome.*Your state: 179\.9 °C at 1266 kJ\/kg/);
  await page.getByText("= 762.683 + 0.25 × 2014.44 = 1266.29").waitFor();
  assert.doesNotMatch(await page.locator("main").textContent(), /undefined/);
});

scenario("results follow the keys, and the caret and text stay", async (page, open) => {
  await open("calculator");
  await field(page, "Temperature").fill("");
  assert.equal(await page.locator("data").count(), 0);
  await field(page, "Temperature").pressSequentially("300.0k");
  await field(page, "Pressure").fill("");
  await field(page, "Pressure").pressSequentially("3. mpa");
  await prints(page, "if97", "h", "115.331273");
  assert.equal(await field(page, "Pressure").inputValue(), "3. mpa");
  assert.equal(await page.getByLabel("Unit of T").inputValue(), "K");
  await page.getByText("More about this state").click();
  await page.getByText("not shown, since they are only for vapour").waitFor();
  await page.getByLabel("Unit of p").selectOption("bar");
  await prints(page, "if97", "p", "0.300");
});

scenario("after any edit the page is what a fresh visit would show", async (page, open) => {
  // Each element with its attributes and its own text, whatever the order of the attributes.
  const shown = (tab) => tab.locator(".state, .state *").evaluateAll((elements) => elements.map((element) => [
    element.localName,
    [...element.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
    [...element.childNodes].map((node) => (node.nodeType === Node.TEXT_NODE ? node.data : "")).join(""),
  ].join(" ")));
  const fresh = await page.context().newPage();
  await open("calculator?open=al-hamdi.h");
  const edits = [
    "T=300&p=1", "T=301&p=1", "T=400&p=25", "T=380&p=30", "T=5&p=0.0001", "T=20&p=1", "T=21&p=1", "T=-10&p=1", "T=178&p=1", "T=1500&p=1", "p=1&x=0.5",
    "p=1&x=1", "T=300&p=1&units=US", "T=310&p=1&units=US&digits=9", "T=300K&h=120&units=SI&digits=6",
  ];
  for (const edit of edits) {
    const hash = `#/calculator?${edit}&open=al-hamdi.h`;
    await page.evaluate((hash) => (location.hash = hash), hash);
    await fresh.goto("about:blank");
    await fresh.goto(page.url().replace(/#.*/, hash));
    await fresh.waitForSelector("data");
    await page.bringToFront();
    await settle(page);
    assert.deepEqual(await shown(page), await shown(fresh), edit);
  }
});

scenario("the hard (T, p) states are right on screen", async (page, open) => {
  await open("calculator");
  await enter(page, "100 °C", "1 atm");
  await prints(page, "if97", "h", "2675.585");
  assert.match(await phase(page), /vapour.*0\.026 K above boiling/);
  await page.getByRole("table", { name: /Both phases/ }).waitFor();

  await enter(page, "20 °C", "2300 Pa");
  await prints(page, "if97", "h", "2537.493");
  assert.match(await page.locator(".state").textContent(), /below the vapour pressure, 2339\.2/);

  await enter(page, "0 °C", "1 bar");
  await prints(page, "if97", "v", "0.00100015639");
  await prints(page, "if97", "h", "0.0597");

  await enter(page, "280 K", "0.1 Pa");
  await prints(page, "if97", "h", "2514.158");

  await enter(page, "−5 °C", "1 atm");
  assert.match(await phase(page), /^Ice /);
  await page.getByRole("rowheader", { name: "IAPWS-06" }).waitFor();
  assert.equal(await page.locator("[data-model=if97], [role=alert]").count(), 0);

  await enter(page, "-10 °C", "1 atm");
  await prints(page, "ice", "h", "-353.959");

  await enter(page, "2500 °C", "1 atm");
  assert.match(await alertText(page), /above the range of IF97.*0 to 2000 °C/);
  assert.equal(await page.locator("data").count(), 0);

  await enter(page, "647.096 K", "22.064 MPa");
  assert.match(await page.getByRole("listitem").filter({ hasText: "Isobaric" }).textContent(), /diverges/);

  await enter(page, "0.01 °C", "611.657 Pa");
  assert.equal(await datum(page, "if97", "h").count(), 0);
  await page.getByRole("table", { name: /Both phases/ }).waitFor();
  await field(page, "quality").fill("100 %");
  await prints(page, "if97", "h", reference("hg at the triple point"));
});

scenario("sublimation and melting are reached by T or by p", async (page, open) => {
  await open("calculator?T=-10&x=1");
  assert.match(await phase(page), /^Vapour over ice.*259\.874 Pa/);
  await prints(page, "ice", "psub", "0.000259874");
  await page.getByLabel("Given").selectOption("p,x");
  await field(page, "Pressure").fill("100 mTorr");
  await prints(page, "ice", "Tsub", "233.482");
  await open("calculator?T=0&p=50");
  await prints(page, "ice", "Tmelt", "269.059");
  assert.ok(await datum(page, "ice", "Tmelt").isVisible());
});

scenario("a state typed close to boiling says so, and one click saturates it", async (page, open) => {
  for (const [hash, model, property] of [
    ["calculator?T=177&p=1", "if97", "h"],
    ["diagrams?T=177&p=1", "if97", "h"],
    ["diagrams?pin1=T=177;p=1", "state-1", "h"],
    ["worksheets/heater?T1=80&T2=177", "heater", "h2"],
  ]) {
    await open(hash);
    await page.getByText("2.9 K below boiling: did you mean steam?").waitFor();
    assert.equal(await page.getByRole("alert").count(), 0);
    await press(page, "Use saturated steam");
    await prints(page, model, property, "2777.12");
    assert.equal(await page.getByText("did you mean").count(), 0);
  }
});

scenario("an ambiguous number offers both readings", async (page, open) => {
  await open("calculator");
  await enter(page, "300c", "1,013 bar");
  assert.match(await alertText(page), /ambiguous/);
  await page.getByRole("button", { name: "Use 1013 bar" }).waitFor();
  await press(page, "Use 1.013 bar");
  await prints(page, "if97", "p", "0.1013");
  await field(page, "Pressure").fill("<img src=x onerror=alert(1)>");
  assert.match(await alertText(page), /“<img src=x onerror=alert\(1\)>” is not a number/);
});

scenario("a row opens to its formula, erratum and as-printed value, and links to its plot", async (page, open) => {
  await open("calculator?T=50&p=0.01");
  const enthalpy = page.getByRole("table", { name: "Formulas for enthalpy" });
  await press(enthalpy, "Al-Hamdi");
  await prints(page, "al-hamdi-printed", "h", "-28351");
  assert.ok(await datum(page, "al-hamdi-printed", "h").isVisible());
  assert.match(await enthalpy.textContent(), /an inference.*Source: T\. K\. F\. Al-Hamdi/);
  assert.ok((await enthalpy.locator("math mfrac").count()) >= 5);
  await enthalpy.getByRole("link", { name: "Error plots of Al-Hamdi", exact: true }).click();
  await page.getByRole("heading", { name: "Al-Hamdi (our reading): enthalpy" }).waitFor();
  assert.match(await page.locator(".map canvas").getAttribute("aria-label"), /Your state: 0\.01 MPa at 50 °C/);
});

scenario("the saturation section says which state it used", async (page, open) => {
  await open("calculator?T=200&p=1");
  await prints(page, "if97", "hfg", reference("hfg at 200 °C"));
  await prints(page, "handy", "hfg", "1937.90");
  await press(page, "At saturation");
  await page.getByRole("table", { name: "Formulas for latent heat", exact: true }).getByText("out of range here").click();
  assert.match(await page.getByRole("row", { name: /Handy line/ }).textContent(), /out of range: 220 to 260 °C/);
  await page.getByRole("radio", { name: "Boiling at 1 MPa" }).check();
  await prints(page, "if97", "Tsat", "453.035632");
  await open("calculator?T=500&p=10&sat=T");
  await prints(page, "if97", "Tsat", "584.149488");
  await page.getByText("at 10 MPa, since it cannot boil at 500 °C").waitFor();
});

scenario("other pairs: the state is kept, and every solution is shown", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  for (const pair of ["p,h", "h,s", "v,u", "T,h", "T,p"]) {
    await page.getByLabel("Given").selectOption(pair);
    assert.ok((await page.locator('data[data-property="h"][value^="115.33127"]').count()) > 0, pair);
  }
  await open("calculator?T=300K&h=120");
  await prints(page.locator('[data-state="1"]'), "if97", "x", "0.003046");
  await prints(page.locator('[data-state="2"]'), "if97", "p", "8.0916");
  assert.match(await phase(page), /^Wet steam/);
  for (const state of [1, 2]) assert.ok(await isInView(datum(page.locator(`[data-state="${state}"]`), "if97", "p")));
  await press(page, "Choose this state");
  await page.waitForURL(/pick=2/);
  await page.getByRole("button", { name: "Taken as saturated" }).waitFor();
  await open("calculator?p=150psig&x=1");
  await prints(page, "if97", "T", "458.635");
  await open("calculator?v=1&s=7");
  assert.match(await alertText(page), /not offered/);
});

scenario("units and digits change the text, not the markup, and are remembered", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  await prefer(page, "Digits", "9");
  assert.equal(await datum(page, "if97", "h").textContent(), "115.331273");
  await prefer(page, "Units", "US");
  assert.equal(await datum(page, "if97", "T").textContent(), "80.3300000");
  await prints(page, "if97", "T", "300.000");
  await page.goto("about:blank");
  await open("calculator");
  assert.equal(await datum(page, "if97", "T").textContent(), "572.000000");
});

scenario("reload and Back work, and typing adds only one entry to the history", async (page, open) => {
  await open("calculator");
  const length = await page.evaluate(() => history.length);
  await field(page, "Temperature").evaluate(async (input) => {
    for (let t = 400; t <= 550; t++) {
      input.value = `${t}K`;
      input.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
    }
  });
  await page.waitForURL(/T=550K/);
  assert.equal(await page.evaluate(() => history.length), length + 1);
  await page.reload();
  await prints(page, "if97", "T", "550");
  await field(page, "Pressure").fill("2");
  await page.getByRole("link", { name: "Tables" }).click();
  await page.getByRole("heading", { name: "Steam tables" }).waitFor();
  await page.goBack();
  await settle(page);
  await prints(page, "if97", "p", "2.000");
  assert.deepEqual([await field(page, "Temperature").inputValue(), await page.getByLabel("Unit of T").inputValue()], ["550", "K"]);
});

scenario("Back undoes a settled edit, and the navigation returns to what was typed", async (page, open) => {
  await page.clock.install();
  await open("worksheets/exchanger");
  await field(page, "Steam flow").fill("7");
  await page.getByRole("link", { name: "Calculator" }).click();
  await page.locator(".comparison.main").waitFor();
  await field(page, "Temperature").fill("400");
  await page.waitForURL(/T=400/);
  await page.clock.fastForward(2100);
  await field(page, "Temperature").fill("500");
  await page.waitForURL(/T=500/);
  await page.goBack();
  await settle(page);
  assert.equal(await field(page, "Temperature").inputValue(), "400");
  await page.getByRole("link", { name: "Diagrams" }).click();
  await page.locator(".diagrams canvas").waitFor();
  await prints(page, "if97", "T", "673.15");
  await page.getByRole("link", { name: "Worksheets" }).click();
  assert.equal(await field(page, "Steam flow").inputValue(), "7");
});

scenario("the units menu converts the fields, and a unit picked afterwards stays", async (page, open) => {
  await open("calculator");
  await prefer(page, "Units", "US");
  assert.deepEqual([await field(page, "Temperature").inputValue(), await field(page, "Pressure").inputValue()], ["572", "145.038"]);
  await prints(page, "if97", "p", "1.000000000000");
  await enter(page, "400", "20");
  assert.equal(await datum(page, "if97", "u").textContent(), reference("u at 400 °F, 20 psia, in Btu/lb"));
  await prefer(page, "Units", "SI-kPa");
  await page.getByLabel("Given").selectOption("p,x");
  await field(page, "Pressure").fill("200");
  assert.equal(await datum(page, "if97", "T").textContent(), reference("Tsat at 200 kPa, in °C"));
  await page.getByLabel("Unit of p").selectOption("bar");
  await prefer(page, "Digits", "5");
  assert.equal(await page.getByLabel("Unit of p").inputValue(), "bar");

  await open("worksheets/exchanger?T=300");
  await prefer(page, "Units", "US");
  assert.equal(await field(page, "Steam temperature").inputValue(), "572");
  assert.equal(await field(page, "Condensate").inputValue(), "194");
});

scenario("the atmosphere is shown when it is used, and can be set", async (page, open) => {
  await open("calculator?T=200&p=1");
  assert.equal(await field(page, "Atmosphere").count(), 0);
  await field(page, "Pressure").fill("9200 mbar(g)");
  assert.equal(await page.getByLabel("Unit of p", { exact: true }).inputValue(), "hPa gauge");
  await field(page, "Atmosphere").fill("80");
  await prints(page, "if97", "h", "2828.268");
});
