import assert from "node:assert/strict";
import { alertText, cancelNextTask, clipboard, datum, field, open, press, pressIn, prints, reference, scenario, settle } from "./harness.js";

const FORMULAS = "steamlab.formulas";
// Stored by release 1. Never edit it: add the next version's.
const VERSION_1 =
  '{"version":1,"formulas":[{"name":"Line","formula":"=a-b*t","property":"hfg","units":["°C","MPa","kJ/kg"],"liquid":false,"range":[493.15,533.15,0.01,1],"constants":[2924,4.84]}]}';

const stored = (page) => page.evaluate((key) => localStorage.getItem(key), FORMULAS);

scenario("both papers are refitted, and rounding shows its cost", async (page, open) => {
  await open("fit");
  await prints(page, "al-janabi", "aape", "0.582");
  await prints(page, "fit", "aape", reference("AAPE of al_janabi u, refitted"));
  await page.getByRole("radio", { name: "Al-Hamdi" }).check();
  await settle(page);
  await prints(page, "fit", "aape", reference("AAPE of al_hamdi v, refitted"));
  await page.getByRole("radio", { name: "To N decimals" }).check();
  assert.equal(await datum(page, "fit-rounded", "C4").textContent(), "0.000000");
  await page.getByRole("table", { name: "never saw" }).waitFor();
});

scenario("constants are shown to the chosen digits, and copied whole", async (page, open) => {
  await open("fit?digits=4");
  const constant = datum(page, "fit", "A1");
  const whole = await constant.getAttribute("value");
  assert.ok(whole.length > 12, whole);
  assert.equal(await constant.textContent(), Number(whole).toPrecision(4));
  await press(page, "Copy");
  assert.ok((await clipboard(page)).includes(`A1\t2375.008\t${whole}\n`));
});

scenario("a fit can be cancelled", async (page, open) => {
  await open("fit");
  await cancelNextTask(page);
  await page.evaluate(() => (location.hash = "#/fit?model=al-hamdi&property=s"));
  assert.match(await alertText(page), /cancelled/);
  await press(page, "Fit again");
  await prints(page, "fit", "aape", reference("AAPE of al_hamdi s, refitted"));
});

scenario("a fit ends even if the browser delivers none of its wake-up messages", async (page, open) => {
  await page.addInitScript(() => (MessagePort.prototype.postMessage = () => {}));
  await open("fit?model=al-hamdi&property=s");
  await prints(page, "fit", "aape", reference("AAPE of al_hamdi s, refitted"));
});

scenario("a mistake is pointed at, and a hopeless fit gives no result", async (page, open) => {
  await open("fit/formula");
  await prints(page, "user", "aape", "0.14");
  await field(page, "Formula").fill("");
  await field(page, "Formula").pressSequentially("a+b*(t^^2)");
  assert.match(await alertText(page), /At character 8/);
  assert.equal(await page.locator("mark").textContent(), "^");
  await field(page, "Formula").fill("a+b+c*t");
  assert.match(await alertText(page), /singular/);
  assert.equal(await page.locator("data").count(), 0);
});

scenario("a formula is fitted to pasted data, saved, and appears everywhere", async (page, open) => {
  await open("fit/formula?data=file");
  await field(page, "Formula").fill("=A-b*T");
  await field(page, "Name").fill("<i>Mine</i>");
  await field(page, "Paste cells").fill("T (°C);hfg (kJ/kg)\n220;1859,2\n240;1762,4\n260;1665,6");
  await prints(page, "fit", "b", "4.840000");
  await press(page, "Save this formula");
  await press(page, "Copy formula");
  assert.match(await clipboard(page), /^=292[34][\d.]*-4\.8[34]\d*\*A2$/);

  await page.goto("about:blank");
  await open("calculator?T=240&p=1");
  await press(page, "At saturation");
  const row = page.getByRole("row", { name: "<i>Mine</i>" });
  assert.equal(await row.locator("data").textContent(), "1762.40");
  await row.click();
  await page.getByRole("link", { name: "Error plots of <i>Mine</i>" }).click();
  await page.getByRole("heading", { name: "<i>Mine</i>: latent heat" }).waitFor();
  await open("tables");
  await page.getByLabel("Formula beside it").selectOption({ label: "<i>Mine</i>" });
  await page.getByRole("columnheader", { name: "<i>Mine</i>" }).waitFor();
});

scenario("a formula of T and p gets a map", async (page, open) => {
  await open("fit/formula?text=0.000461526*T/P&property=v&unit-t=K");
  await press(page, "Save this formula");
  await page.getByRole("link", { name: "Plots", exact: true }).click();
  await page.locator(".map canvas").waitFor();
  await open("calculator");
  assert.equal(await page.getByRole("row", { name: "My formula" }).locator("data").textContent(), "0.264524");
});

scenario("version 1 opens whole, and a link never overwrites it", async (page, open) => {
  await open("");
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [FORMULAS, VERSION_1]);
  await page.reload();
  await open(`calculator?T=240&p=1&formulas=${encodeURIComponent(VERSION_1.replace("2924", "3000"))}`);
  await prints(page, "user-1f39f3be", "hfg", "1762.4");
  await press(page, "At saturation");
  assert.deepEqual(await page.getByRole("row", { name: /^\W*Line/ }).locator("data").allTextContents(), ["1762.40", "1838.40"]);
  assert.equal(await stored(page), VERSION_1);
  await open("fit/formula");
  await press(page, "Save");
  assert.equal(JSON.parse(await stored(page)).formulas.length, 2);
});

scenario("a copied link carries formulas to another browser", async (page) => {
  await open(page, `calculator?T=240&p=1&formulas=${encodeURIComponent(VERSION_1)}`);
  await pressIn(page, "Share", "Copy link");
  const link = await clipboard(page);
  await page.goto("about:blank");
  await page.goto(link);
  await prints(page, "user-1f39f3be", "hfg", "1762.4");
  assert.equal(await stored(page), null);
});

scenario("what a later release stored is set aside, not lost", async (page, open) => {
  await open("fit/formula");
  const later = VERSION_1.replace('"version":1', '"version":3');
  await page.evaluate(([key, text]) => localStorage.setItem(key, text), [FORMULAS, later]);
  await press(page, "Save this formula");
  assert.equal(await page.evaluate((key) => localStorage.getItem(`${key}.unread`), FORMULAS), later);
});

scenario("a row in another unit is named, and left out only on request", async (page, open) => {
  await open("fit/formula?data=file&property=psat&unit=kPa&text=EXP(a-b/(t%2Bc))&start-a=16&start-b=3800&start-c=230");
  await field(page, "Paste cells").fill("T (°C),psat (kPa)\n20,2.339\n40,7.385\n60,19.95\n80,47.41\n100,0.1014\n120,198.7\n140,361.5\n160,618.2");
  await page.getByText("Row 5 is far from the rest").waitFor();
  await press(page, "Leave out row 5");
  await page.getByText("Left out at your request: row 5.").waitFor();
  await settle(page);
  assert.ok(Number(await datum(page, "fit", "aape").getAttribute("value")) < 0.1);
});
