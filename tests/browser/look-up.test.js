// The printed steam tables. Expected values are from tests/reference/booklet.py.
import assert from "node:assert/strict";
import { field, prefer, press, prints, reference, scenario } from "./harness.js";

const STATE = "calculator?T=275&p=1.3";
const marked = (page) => page.locator(".look-up .highlighted").allInnerTexts();

scenario("the tables' row opens to its look-up, which follows the state and the user's book", async (page, open) => {
  await open(STATE);
  await prints(page, "tables", "h", reference("tables si: h at 275 and 1.3"));
  await page.locator(".main .by-hand").getByRole("button", { name: "Steam tables" }).click();
  await page.getByText("use the table of superheated steam").waitFor();
  assert.deepEqual(await marked(page), ["2935.7", "2927.9", "3046.4", "3041.0"]);

  await page.getByText("My book has other rows or columns").click();
  // Key by key, the lists pass through texts that cannot be read.
  await field(page, "compressed: pressures").pressSequentially("1; 1.5 MPa");
  await field(page, "compressed: temperatures").pressSequentially("240; 310");
  const own = reference("tables: h between 240 and 310 °C, 1 and 1.5 MPa");
  await prints(page, "tables", "h", own);
  await page.waitForURL(/310/);
  await page.reload();
  await prints(page, "tables", "h", own);
  assert.ok(await field(page, "compressed: temperatures").isVisible());
  await page.getByRole("link", { name: "The whole tables" }).click();
  await page.getByText("1.5 MPa (boils at").waitFor();
});

scenario("the tables serve wet steam, saturation, a given entropy and US units", async (page, open) => {
  await open("calculator?p=12kPa&x=0.9&open=tables.h");
  await prints(page, "tables", "h", reference("tables: h at 12 kPa and x = 0.9"));
  await page.locator(".look-up").getByText("The lever rule", { exact: true }).waitFor();
  await open("calculator?T=82&p=1&open=tables.psat");
  await prints(page, "tables", "psat", reference("tables: psat at 82 °C"));
  await page.getByText("table of saturation by temperature").waitFor();
  await open("calculator?p=1.3&s=7");
  await prints(page, "tables", "h", reference("tables: h at 1.3 MPa and s = 7"));
  await open("calculator?T=640F&p=92psia&open=tables.h");
  await prefer(page, "Units", "US");
  await page.locator(".look-up").getByRole("columnheader", { name: "100 psia" }).waitFor();
  assert.equal(await page.locator('data[data-model="tables"][data-property="h"]').innerText(), "1349.91");
});

scenario("a list of entries that cannot be read is named", async (page, open) => {
  await open(`${STATE}&table-T=warm`);
  await page.getByText("“table-T” cannot be read").waitFor();
});

scenario("the look-up has a slide", async (page, open) => {
  await open(`${STATE}&open=tables.h&projector=1`);
  await page.getByText("3. Interpolate").waitFor();
  await page.keyboard.press("PageUp");
  await page.locator("main canvas").first().waitFor();
  await page.keyboard.press("PageDown");
  await page.waitForURL(/figure=look-up/);
  await page.getByText("3. Interpolate").waitFor();
});

scenario("a worksheet is worked as from the tables, and an open look-up stays open", async (page, open) => {
  await open("worksheets/turbine?T1=276&p1=1.3&p2=50kPa&eta=1");
  await press(page, "As from the tables");
  await page.locator(".results .fold summary").first().click();
  await field(page, "Temperature T1").fill("275");
  await prints(page, "tables", "work", reference("tables: work of a turbine"));
  assert.ok(await page.getByRole("cell", { name: "2935.7" }).isVisible());
  await press(page, "Remove the tables");
  await page.waitForURL((url) => !url.hash.includes("model"));
});

scenario("the booklet has the entries that the look-up reads", async (page, open) => {
  await open("tables/booklet");
  const band = page.locator("table", { hasText: "1.2 MPa (boils at 187.96 °C)" });
  assert.match(await band.getByRole("row", { name: /^250 / }).innerText(), /2935\.7.*2927\.9/s);
});
