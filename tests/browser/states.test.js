// The list of states on the Diagrams page. tests/reference/own_states.py gives the expected values.
import assert from "node:assert/strict";
import { alertText, datum, field, press, prints, reference, scenario, settle } from "./harness.js";

const PLAIN = "diagrams?pin1=T=500;p=8&pin2=T=300;p=1&pin3=p=10kPa;x=0.9&join=1-2-3";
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

scenario("states are typed, moved, recalled, removed and cleared, and the joins follow", async (page, open) => {
  await open(`${PLAIN}&units=US`);
  await press(page, "Add a state");
  await page.locator("#given-4-0:focus").waitFor();
  await type(page, "T of state 4", "212");
  await type(page, "p of state 4", "100");
  await page.waitForURL(/p%3D100%20psia/);
  await press(page, "Move state 1 down");
  await page.keyboard.press("Enter");
  assert.equal(await field(page, "Join on the diagram").inputValue(), "3-1-2");
  await press(page, "Recall state 3");
  await prints(page, "if97", "T", "773.15");
  await press(page, "Remove state 3");
  await press(page, "Undo");
  await press(page, "Clear all");
  assert.equal(await page.locator(".own-state").count(), 0);
  await press(page, "Undo");
  await prints(page, "state-4", "T", "373.15");
});

scenario("a formula in a state's field is refused there, and works once the states are continued as equations", async (page, open) => {
  await open(PLAIN);
  await field(page, "T of state 2").fill("");
  await type(page, "T of state 2", "T1");
  assert.match(await alertText(page), /as equations/);
  await type(page, "Name of state 1", "<i>⟨a⟩</i>; b");
  await page.getByRole("rowheader", { name: "<i>⟨a⟩</i>; b", exact: true }).waitFor();
  await page.getByRole("link", { name: "Continue with these states" }).click();
  await prints(page, "own", "T2", "773.15");
});

scenario("a link with formulas shows its results, and one click edits it as equations", async (page, open) => {
  await open(THREE);
  await prints(page, "result", "1", "2926.437");
  await prints(page, "state-3", "h", "2926.437");
  assert.equal(await page.locator(".own-state").count(), 0);
  await press(page, "Clear all");
  assert.equal(await datum(page, "result", "1").count(), 0);
  await press(page, "Undo");
  await page.getByRole("link", { name: "Edit it as your own problem" }).click();
  await prints(page, "own", "h3", "2926.437");
  await page.goBack();
  await prints(page, "result", "1", "2926.437");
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
  await page.locator(".comparison.main").waitFor();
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

scenario("a link with an unknown shows what was found", async (page, open) => {
  await open("diagrams?pin1=T=380;p=2.5&pin2=T=60;p=3&pin3=p=p1;h=(6*h1%2Bm*h2)/(6%2Bm)&result1=m=1&solve=m&goal=T3&equals=260&join=2-3");
  await prints(page, "result", "solved", reference("example: spray"));
  assert.equal(await page.getByRole("table", { name: "Differences" }).getByRole("row").count(), 2);
});
