// The list of states on the Diagrams page. tests/reference/own_states.py gives the expected values.
import assert from "node:assert/strict";
import { alertText, datum, field, press, prints, reference, scenario, settle } from "./harness.js";

const THREE = "diagrams?pin1=T=500;p=8&pin2=p=1;s=s1&pin3=p=p2;h=h1-0.85*(h1-h2)&result1=h3";

/**
 * Types key by key into a field, which must keep the focus and the text.
 * @param {import("playwright-core").Page} page
 * @param {string} label
 * @param {string} text
 */
async function type(page, label, text) {
  const input = page.getByRole("textbox", { name: label, exact: true });
  await input.focus();
  await page.keyboard.type(text);
  await settle(page);
  assert.equal(await input.inputValue(), text);
  assert.ok(await input.evaluate((element) => element === document.activeElement), label);
}

scenario("a two-stage turbine is worked from an empty list, and its link opens in other units", async (page, open) => {
  await open("diagrams");
  const states = [["T", "500", "p", "8"], ["p", "1", "s", "s1"], ["p", "p2", "h", "h1-0.85*(h1-h2)"], ["p", "10 kPa", "s", "s3"]];
  for (const [index, [first, a, second, b]] of states.entries()) {
    await press(page, "Add a state");
    await page.locator(`#given-${index + 1}-0:focus`).waitFor();
    await type(page, `${first} of state ${index + 1}`, a);
    await page.getByLabel(`Second property of state ${index + 1}`).selectOption(second);
    await type(page, `${second} of state ${index + 1}`, b);
  }
  await type(page, "Result 1", "m = 12 kg/s");
  await type(page, "Result 2", "m*(h1-h3+0.85*(h3-h4))");
  await prints(page, "result", "2", "13250.87");
  assert.match(await page.locator(".result-line").nth(1).innerText(), /13250\.9 kW/);

  await page.waitForURL(/h4%29%29/);
  const link = page.url().split("#/")[1];
  await open("calculator");
  await open(`${link}&units=US`);
  await prints(page, "result", "2", "13250.87");
  assert.match(await page.locator(".result-line").nth(1).innerText(), /Btu\/h/);
  await press(page, "Add a state");
  await type(page, "p of state 5", "100");
  await page.waitForURL(/p%3D100%20psia/);
});

scenario("states are moved, recalled, removed and cleared, and formulas follow", async (page, open) => {
  await open(THREE);
  await press(page, "Move state 1 down");
  await page.keyboard.press("Enter");
  assert.equal(await field(page, "h of state 2").inputValue(), "h3-0.85*(h3-h1)");
  await prints(page, "result", "1", "2926.437");
  await press(page, "Recall state 2");
  await prints(page, "if97", "h", "2926.437");
  await press(page, "Remove state 3");
  assert.match(await alertText(page), /was removed/);
  assert.equal(await datum(page, "result", "1").count(), 0);
  await press(page, "Undo");
  await press(page, "Clear all");
  assert.equal(await page.locator(".own-state").count(), 0);
  await press(page, "Undo");
  await prints(page, "result", "1", "2926.437");
});

scenario("mistakes are named, and nothing typed is lost", async (page, open) => {
  await open(THREE);
  await field(page, "T of state 1").fill("T3");
  assert.match(await alertText(page), /circular: state 1 needs state 3/);
  await field(page, "T of state 1").fill("");
  await type(page, "T of state 1", "POWER(10;2)*5");
  await field(page, "h of state 3").fill("h1-100");
  await press(page, "Use h1-100 kJ/kg");
  await prints(page, "state-3", "p", "1.000");
  await type(page, "Name of state 1", "<i>⟨a⟩</i>; b");
  await page.getByRole("rowheader", { name: "<i>⟨a⟩</i>; b", exact: true }).waitFor();
});

scenario("the button that pins stays put, and says when the list is full", async (page, open) => {
  await open("diagrams");
  const button = page.getByRole("button", { name: "Pin the current state" });
  const place = await button.boundingBox();
  for (let count = 0; count < 31; count++) await page.mouse.click((place?.x ?? 0) + 9, (place?.y ?? 0) + 9);
  assert.deepEqual(await button.boundingBox(), place);
  assert.equal(await page.locator(".own-state").count(), 30);
  assert.match(await page.locator(".pin").innerText(), /Pinned as state 30\. The list is full/);
});

scenario("a phone shows h and s without scrolling sideways", async (page, open) => {
  await open(`${THREE}&label1=High-pressure turbine inlet&pin4=p=8kPa;x=0`);
  for (const [model, property] of [["state-1", "h"], ["state-4", "s"], ["if97", "ds"]]) {
    const box = await datum(page, model, property).boundingBox();
    assert.ok(box && box.x + box.width <= 390 - 12, `${property}: ${JSON.stringify(box)}`);
  }
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
}, { hasTouch: true, viewport: { width: 390, height: 844 } });

scenario("the calculator pins onto the same list", async (page, open) => {
  await open("diagrams?diagram=hs&pin1=T=500;p=8");
  await page.getByRole("link", { name: "Calculator" }).click();
  await field(page, "Temperature").fill("450");
  await field(page, "Pressure").fill("3");
  await press(page, "Pin the current state");
  await page.getByText("Pinned as state 2.").waitFor();
  await field(page, "Temperature").fill("200");
  await press(page, "Pin the current state");
  await page.getByRole("link", { name: "See your states" }).click();
  await prints(page, "state-2", "ex", "1236.731");
  await prints(page, "state-3", "T", "473.15");
  assert.match(page.url(), /diagram=hs/);
});

scenario("states that were added or pinned outlast a reload on another page", async (page, open) => {
  const go = async (name) => {
    await page.getByRole("link", { name, exact: true }).click();
    await page.locator("header [aria-current]").getByText(name).waitFor();
  };
  await open("diagrams?pin1=T=500;p=8");
  await go("Calculator");
  await field(page, "Temperature").fill("450");
  await field(page, "Pressure").fill("3");
  await press(page, "Pin the current state");
  await go("Tables");
  await page.reload();
  await go("Diagrams");
  await prints(page, "state-1", "T", "773.15");
  await prints(page, "state-2", "ex", "1236.731");
});

scenario("a state that was pinned in the calculator is in the list that Back leads to", async (page, open) => {
  await open("diagrams?pin1=T=500;p=8");
  await page.getByRole("link", { name: "Calculator", exact: true }).click();
  await page.getByRole("heading", { name: "Calculator" }).waitFor({ state: "attached" });
  await press(page, "Pin the current state");
  await page.reload();
  await page.goBack();
  await prints(page, "state-1", "T", "773.15");
  await prints(page, "state-2", "T", "573.15");
});

scenario("a worked example opens from the gallery, and another of its numbers becomes the unknown", async (page, open) => {
  await open("worksheets");
  await page.getByRole("link", { name: "Desuperheater" }).click();
  await prints(page, "result", "solved", reference("example: spray"));
  assert.equal(await field(page, "Result 2").inputValue(), "m2 = ? kg/s");
  await field(page, "Result 2").fill(`m2 = ${reference("example: spray")} kg/s`);
  await field(page, "Result 1").fill("");
  await field(page, "Result 1").pressSequentially("m1 = ? t/h");
  await prints(page, "result", "solved", "6.0000");
  await field(page, "Join on the diagram").fill("2-3");
  await page.waitForURL(/join=2-3/);
  await page.reload();
  await prints(page, "result", "solved", "6.0000");
  assert.equal(await page.getByRole("table", { name: "Differences" }).getByRole("row").count(), 2);
});
