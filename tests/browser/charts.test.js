import assert from "node:assert/strict";
import { field, pixels, pointAt, press, prints, savedFrom, scenario, settle } from "./harness.js";

const BLUE = [0x00, 0x67, 0xa5];
const ORANGE = [0xc8, 0x52, 0x00];
const DARK_PAPER = [0x17, 0x19, 0x1c];

scenario("the canvas holds the plot, sharp on a HiDPI screen", async (page, open) => {
  await open("plots/al-janabi?property=hg");
  await prints(page, "al-janabi", "aape", "0.641");
  assert.equal(await page.locator("canvas").count(), 3);
  const canvas = page.locator("canvas").first();
  assert.ok(await canvas.evaluate((canvas) => canvas.width === 2 * canvas.clientWidth));
  assert.ok((await pixels(canvas, BLUE)) > 2000 && (await pixels(canvas, ORANGE)) > 1000);
  await page.getByText("The paper’s 71 rows").click();
  await page.getByRole("table", { name: "71 rows" }).waitFor();
  assert.equal(await page.getByRole("table", { name: "71 rows" }).locator("tbody tr").count(), 71);
}, { deviceScaleFactor: 2 });

scenario("the legend switches series, and an empty chart says so", async (page, open) => {
  await open("plots/al-janabi");
  const figure = page.locator("figure").first();
  await press(figure, "Calculated");
  assert.equal(await pixels(figure.locator("canvas"), ORANGE), 0);
  await press(figure, "Observed");
  await figure.getByText("Nothing to plot").waitFor();
  await page.getByText("1 point lies outside the plot").waitFor();
});

scenario("read-out, zoom, reset and downloads", async (page, open) => {
  await open("plots/al-janabi");
  const figure = page.locator("figure").first();
  const canvas = figure.locator("canvas");
  const picture = () => canvas.evaluate((canvas) => canvas.toDataURL());
  const whole = await picture();
  await pointAt(page, canvas, 0.5, 0.2);
  assert.match(await figure.locator(".read-out").textContent(), /Temperature T: \d+ °C.*kJ\/kg/s);
  await page.mouse.down();
  await pointAt(page, canvas, 0.8, 0.5);
  await page.mouse.up();
  await page.waitForURL(/zoom-values=/);
  assert.notEqual(await picture(), whole);
  await press(figure, "Reset");
  assert.equal(await figure.getByRole("button", { name: "Reset" }).count(), 0);
  assert.equal(await picture(), whole);
  assert.match((await savedFrom(page, figure, "Save the data as CSV")).toString(), /Observed,,100\.0+,2506\.50+,0\.101350+\n/);
  assert.equal((await savedFrom(page, figure, "Save as PNG")).subarray(1, 4).toString(), "PNG");
});

scenario("charts redraw on a new size and a new theme", async (page, open) => {
  await open("plots/handy");
  const canvas = page.locator("canvas").first();
  assert.ok((await pixels(canvas, DARK_PAPER)) < 5000);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 700, height: 700 });
  await settle(page);
  assert.ok(await canvas.evaluate((canvas) => canvas.width === canvas.clientWidth && canvas.width > 600));
  assert.ok((await pixels(canvas, DARK_PAPER)) > 100_000);
});

scenario("Al-Hamdi's switches give the figures for each reading", async (page, open) => {
  await open("plots");
  await page.getByText("Al-Hamdi: claims").click();
  assert.match(await page.getByRole("table", { name: "Al-Hamdi" }).textContent(), /0\.6873\.813Not reproduced/);
  await open("plots/al-hamdi?property=h");
  await prints(page, "al-hamdi", "aape", "2.256");
  await page.getByLabel("Against", { exact: true }).selectOption("to-20");
  await prints(page, "al-hamdi", "aape", "0.949");
  await page.getByLabel("Against", { exact: true }).selectOption("grid");
  await page.getByRole("radio", { name: "As printed" }).check();
  await prints(page, "al-hamdi-printed", "aape", "11.284");
  await field(page, "Isobars").fill("5 30 bar");
  await page.getByRole("button", { name: "3 MPa" }).waitFor();
});

scenario("a click on a map opens that state", async (page, open) => {
  await open("plots/closest");
  await pointAt(page, page.locator("canvas"), 0.5, 0.5);
  const [, t] = (await page.locator(".read-out").textContent()).match(/^([\d.]+) °C/);
  await page.mouse.down();
  await page.mouse.up();
  await page.waitForURL(/#\/calculator.*plot=v/);
  assert.equal(await field(page, "Temperature").inputValue(), t);
});

scenario("a chart's menu works by keyboard alone", async (page, open) => {
  await open("plots/al-janabi");
  const figure = page.locator("figure").first();
  await figure.getByRole("button", { name: "Chart menu" }).focus();
  for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/zoom-values=/);
  for (const key of ["Escape", "Shift+Tab", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL((url) => !url.hash.includes("zoom"));
  assert.match(await page.locator(":focus").textContent(), /Chart menu/);
});

scenario("the legend of the map of formulas is their only list, and leaves one out", async (page, open) => {
  await open("plots/closest");
  assert.equal(await page.locator(".results").getByText("Ideal gas").count(), 1);
  const reading = async () => {
    await settle(page);
    await pointAt(page, page.locator("canvas"), 0.6, 0.7);
    return page.locator(".read-out").textContent();
  };
  assert.match(await reading(), /Ideal gas/);
  await press(page.getByRole("group", { name: "Legend" }), "Ideal gas");
  await page.waitForURL(/with-ideal-gas=0/);
  assert.match(await reading(), /Pitzer–Abbott/);
});

scenario("a finger gets a read-out", async (page, open) => {
  await open("plots/handy");
  await page.locator("canvas").first().tap();
  assert.match(await page.locator(".read-out").textContent(), /Temperature/);
}, { hasTouch: true, viewport: { width: 390, height: 844 } });

scenario("a first tap on a map reads it, and a second opens that state", async (page, open) => {
  await open("plots/ideal-gas");
  const map = page.locator("canvas").first();
  await map.tap();
  assert.match(await page.locator(".read-out").textContent(), /Error .* %.*Tap again/s);
  assert.match(page.url(), /#\/plots/);
  await map.tap();
  await page.waitForURL(/#\/calculator.*plot=v/);
}, { hasTouch: true, viewport: { width: 390, height: 844 } });

scenario("on a diagram a drag and the keyboard set the state, and pins live in the link", async (page, open) => {
  await open("diagrams?T=300K&p=3MPa");
  await press(page, "Pin the current state");
  await field(page, "Name of state 1").fill("<b>Pump</b>");
  await field(page, "Temperature").fill("500K");
  await prints(page, "if97", "dh", "860.21097");
  await page.waitForURL(/T=500K/);
  await page.reload();
  await page.getByRole("rowheader", { name: "<b>Pump</b> → Current" }).waitFor();

  const canvas = page.locator("canvas");
  await pointAt(page, canvas, 0.8, 0.3);
  await page.mouse.down();
  await pointAt(page, canvas, 0.5, 0.75);
  await page.mouse.up();
  assert.match(await page.locator("figcaption").textContent(), /wet steam/);
  const entropy = Number(await field(page, "Entropy").inputValue());
  await canvas.press("ArrowRight");
  await canvas.press("Enter");
  assert.ok(Math.abs((await field(page, "Entropy").inputValue()) - entropy - 0.25) < 0.01);
  await press(page, "Remove state 1");
  assert.equal(await page.getByRole("table", { name: "Differences" }).count(), 0);
});
