// Expected values are the standard's, or from the Python package iapws 1.5.5.
import assert from "node:assert/strict";
import { alertText, datum, field, pixels, press, prints, reference, scenario, settle } from "./harness.js";

async function enter(page, temperature, pressure) {
  await field(page, "Temperature").fill(temperature);
  await field(page, "Pressure").fill(pressure);
}

const phase = (page) => page.locator(".phase").first().textContent();

scenario("the first screen has the state, the phase and the first comparisons", async (page, open) => {
  await open("");
  assert.match(await phase(page), /Superheated vapour IF97 region 2/);
  await prints(page, "if97", "v", "0.257979");
  await prints(page, "al-hamdi", "h", "3025.745");
  await prints(page, "van-der-waals", "v", "0.259691");
  assert.ok((await datum(page, "al-hamdi", "h").boundingBox()).y < 740);
  for (const canvas of await page.locator(".live canvas").all()) assert.ok(await isInView(canvas));
  await page.getByText("IF97 is the international standard, and the number to use.").waitFor();
});

function isInView(locator) {
  return locator.evaluate((element) => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return height > 0 && top >= 0 && bottom <= innerHeight;
  });
}

scenario("the plot follows the keys, the jump bar and a click on a row, and stays in view", async (page, open) => {
  await open("calculator");
  const [values, errors] = await page.locator(".live canvas").all();
  await field(page, "Temperature").fill("400");
  assert.match(await values.getAttribute("aria-label"), /Enthalpy h at 1 MPa.*Your state: 3264 kJ\/kg at 400 °C/);
  await page.getByRole("radio", { name: "Along p" }).check();
  assert.match(await values.getAttribute("aria-label"), /Enthalpy h at 400 °C.*Your state: 3264 kJ\/kg at 1 MPa/);

  await field(page, "Temperature").fill("300");
  await press(page, "Jump to latent heat hfg");
  await settle(page);
  await press(page.getByRole("table", { name: "Latent heat hfg" }), "Watson");
  assert.match(await errors.getAttribute("aria-label"), /Other formulas.*Watson: from/);
  assert.ok((await pixels(errors, [0xc8, 0x52, 0x00])) > 50);
  assert.ok((await page.evaluate(() => scrollY)) > 500);
  for (const kept of [values, errors, field(page, "Temperature")]) assert.ok(await isInView(kept));
});

scenario("formulas out of range fold into one line, and liquid has formulas of its own", async (page, open) => {
  await open("calculator?T=20&p=1bar");
  await prints(page, "kell", "v", "0.00100179910");
  await prints(page, "vogel", "viscosity", "0.00100174876");
  assert.ok(await datum(page, "buck", "psat").isVisible());
  assert.ok(!(await datum(page, "duperray", "psat").isVisible()));
  await page.getByRole("table", { name: "Vapour pressure psat" }).getByRole("button", { name: /more, out of range/ }).click();
  assert.match(await page.getByRole("row", { name: /Duperray/ }).textContent(), /out of range: 90 to 300 °C/);
});

scenario("on a phone the plot opens under its group", async (page, open) => {
  await open("calculator");
  assert.equal(await page.locator("canvas").count(), 0);
  await page.getByRole("button", { name: /^Specific volume v/ }).click();
  await settle(page);
  const [last, plot, next] = await Promise.all([datum(page, "peng-robinson", "v"), page.locator("canvas").first(), datum(page, "al-hamdi", "u")].map((part) => part.boundingBox()));
  assert.ok(last.y < plot.y && plot.y < next.y);
}, { viewport: { width: 390, height: 844 } });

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
  await page.getByText("Not shown: formulas that are only for vapour").waitFor();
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

scenario("no number in a comparison overflows its column on a phone", async (page, open) => {
  for (const state of ["T=300&p=1", "T=380&p=30", "T=5&p=0.0001&units=US&digits=9"]) {
    await open(`calculator?${state}`);
    const faults = await page.locator(".model:visible").evaluateAll((rows) => rows.filter((row) => {
      row.scrollIntoView();
      const [name, value, error] = [...row.children].map((cell) => {
        const range = document.createRange();
        range.selectNodeContents(cell);
        return range.getBoundingClientRect();
      });
      return name.width < 40 || value.left < name.right || error.left < value.right || innerWidth < error.right;
    }).map((row) => row.textContent));
    assert.deepEqual(faults, [], state);
  }
}, { viewport: { width: 360, height: 740 } });

scenario("the hard (T, p) states are right on screen", async (page, open) => {
  await open("calculator");
  await enter(page, "100 °C", "1 atm");
  await prints(page, "if97", "h", "2675.585");
  assert.match(await phase(page), /vapour.*0\.026 K above boiling/);
  await page.getByRole("table", { name: /Both phases/ }).waitFor();

  await enter(page, "20 °C", "2300 Pa");
  await prints(page, "if97", "h", "2537.493");
  assert.match(await phase(page), /2339\.2/);

  await enter(page, "0 °C", "1 bar");
  await prints(page, "if97", "v", "0.00100015639");
  await prints(page, "if97", "h", "0.0597");

  await enter(page, "280 K", "0.1 Pa");
  await prints(page, "if97", "h", "2514.158");

  await enter(page, "−5 °C", "1 atm");
  assert.match(await phase(page), /^Ice IAPWS-06/);
  assert.equal(await page.locator("[data-model=if97], [role=alert]").count(), 0);

  await enter(page, "-10 °C", "1 atm");
  await prints(page, "ice", "h", "-353.959");

  await enter(page, "2500 °C", "1 atm");
  assert.match(await alertText(page), /above the range of IF97.*0 to 2000 °C/);
  assert.equal(await page.locator("data").count(), 0);

  await enter(page, "647.096 K", "22.064 MPa");
  assert.match(await page.getByRole("row", { name: /Isobaric/ }).textContent(), /diverges/);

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
  const enthalpy = page.getByRole("table", { name: "Enthalpy h", exact: true });
  await press(enthalpy, "Al-Hamdi");
  await prints(page, "al-hamdi-printed", "h", "-28351");
  assert.ok(await datum(page, "al-hamdi-printed", "h").isVisible());
  assert.match(await enthalpy.textContent(), /an inference.*Source: T\. K\. F\. Al-Hamdi/);
  assert.ok((await enthalpy.locator("math mfrac").count()) >= 5);
  await enthalpy.getByRole("link", { name: "Error plots of Al-Hamdi", exact: true }).click();
  await page.getByRole("heading", { name: "Al-Hamdi: enthalpy" }).waitFor();
  assert.match(await page.locator(".map canvas").getAttribute("aria-label"), /Your state: 0\.01 MPa at 50 °C/);
});

scenario("the saturation section says which state it used", async (page, open) => {
  await open("calculator?T=200&p=1");
  await prints(page, "if97", "hfg", reference("hfg at 200 °C"));
  await prints(page, "handy", "hfg", "1937.90");
  assert.match(await page.getByRole("row", { name: /Handy line/, includeHidden: true }).textContent(), /out of range: 220 to 260 °C/);
  await page.getByRole("radio", { name: "At this p" }).check();
  await prints(page, "if97", "Tsat", "453.035632");
  await open("calculator?T=500&p=10");
  await prints(page, "if97", "Tsat", "584.149488");
  await page.getByText("since there is none at this temperature").waitFor();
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
  assert.match(await phase(page), /Wet steam.*undefined/);
  await open("calculator?p=150psig&x=1");
  await prints(page, "if97", "T", "458.635");
  await open("calculator?v=1&s=7");
  assert.match(await alertText(page), /not offered/);
});

scenario("units and digits change the text, not the markup, and are remembered", async (page, open) => {
  await open("calculator?T=300K&p=3MPa");
  await page.getByLabel("Digits").selectOption("9");
  assert.equal(await datum(page, "if97", "h").textContent(), "115.331273");
  await page.getByLabel("Units", { exact: true }).selectOption("US");
  assert.equal(await datum(page, "if97", "T").textContent(), "80.3300000");
  await prints(page, "if97", "T", "300.000");
  await page.goto("about:blank");
  await open("calculator");
  assert.equal(await datum(page, "if97", "T").textContent(), "572.000000");
});

scenario("reload and Back work, and typing adds nothing to the history", async (page, open) => {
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
  assert.equal(await page.evaluate(() => history.length), length);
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
  await page.getByLabel("Units", { exact: true }).selectOption("US");
  assert.deepEqual([await field(page, "Temperature").inputValue(), await field(page, "Pressure").inputValue()], ["572", "145.038"]);
  await prints(page, "if97", "p", "1.000000000000");
  await enter(page, "400", "20");
  assert.equal(await datum(page, "if97", "u").textContent(), reference("u at 400 °F, 20 psia, in Btu/lb"));
  await page.getByLabel("Units", { exact: true }).selectOption("SI-kPa");
  await page.getByLabel("Given").selectOption("p,x");
  await field(page, "Pressure").fill("200");
  assert.equal(await datum(page, "if97", "T").textContent(), reference("Tsat at 200 kPa, in °C"));
  await page.getByLabel("Unit of p").selectOption("bar");
  await page.getByLabel("Digits").selectOption("5");
  assert.equal(await page.getByLabel("Unit of p").inputValue(), "bar");

  await open("worksheets/exchanger?T=300");
  await page.getByLabel("Units", { exact: true }).selectOption("US");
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
