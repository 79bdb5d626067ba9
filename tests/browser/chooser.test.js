// Expected values are those of tests/data/correlation-checks.csv.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { clipboard, datum, field, press, prints, scenario, settle } from "./harness.js";

scenario("the copied Python runs, and gives the formula's check value", async (page, open) => {
  const cases = [
    ["property=psat&from=0C&to=100C&within=0.1", "Huang", "psat(50) / 1e6", "0.0123517837"],
    ["property=hf&from=20C&to=300C&within=0.05", "Wagner–Pruss", "hf(400)", "532.939483"],
    ["property=viscosity&phase=liquid&from=5C&to=90C&p-to=0.1&within=0.01", "Pátek", "viscosity(298.15)", "0.000889996774"],
    // This one has two branches.
    ["property=Tsat&from=1C&to=370C&within=0.2", "Irvine–Liley", "Tsat(1)", "453.016881"],
  ];
  for (const [query, name, call, expected] of cases) {
    await page.goto("about:blank");
    await open(`plots/choose?${query}`);
    await page.getByText(`Use ${name}.`).waitFor();
    await press(page, "Copy Python");
    const code = await clipboard(page);
    assert.match(code, /is in .*Source: /s);
    const printed = execFileSync("python3", ["-"], { input: `${code}\nprint(${call})`, encoding: "utf8" });
    assert.equal(Number(printed).toPrecision(9), expected, name);
  }
});

scenario("when no formula is good enough, Fit opens on the same range", async (page, open) => {
  await open("plots/choose?property=psat&from=0C&to=100C");
  await prints(page, "magnus", "worst", "2.62");
  await field(page, "Lowest").fill("20");
  await field(page, "Error that you accept").fill("0.002");
  await page.getByRole("link", { name: "Fit a formula to this range" }).click();
  await settle(page);
  assert.deepEqual([await field(page, "Lowest").inputValue(), await field(page, "Highest").inputValue()], ["20", "100"]);
  assert.equal(await page.getByLabel("Unit of Highest").first().inputValue(), "°C");
  assert.ok(Number(await datum(page, "fit", "aape").getAttribute("value")) < 0.002);
});

scenario("the menu of plots is searched by name", async (page, open) => {
  await open("plots");
  assert.equal(await page.locator("canvas").count(), 3);
  await page.getByRole("searchbox").fill("kestin");
  await page.getByRole("navigation", { name: "Plots" }).getByRole("link", { name: "Kestin" }).click();
  await prints(page, "kestin", "aape", "0.174");
  await page.getByText("We have not read the original.").waitFor();
});
