// The worksheet on which a problem is written as its equations. tests/reference/equations.py gives the expected values.
import assert from "node:assert/strict";
import { alertText, datum, field, prefer, press, prints, reference, scenario, settle } from "./harness.js";

const own = (text) => `worksheets/own?text=${encodeURIComponent(text.replaceAll("; ", "\n"))}`;
const TURBINE = "T1 = 400 °C; p1 = 4 MPa; p2 = 0.1 MPa; x2 = 1; m = 120 kg/min; Q = -20 kW; g = 9.81 m/s2; z = 6 m; Q + m*(h1 + g*z) = W + m*h2";
/** A search through 39 states, which takes longer than a keystroke. */
const LONG = Array.from({ length: 19 }, (_, index) => {
  const [a, b] = [index + 1, index + 2];
  return `p${b} = 0.7*p${a}; p${b}s = p${b}; s${b}s = s${a}; h${b} = h${a} - 0.85*(h${a} - h${b}s)`;
}).join("; ").concat("; p1 = 10 MPa; h1 - h20 = 1100 kJ/kg");

scenario("a problem is typed line by line, and outlasts a reload, other units and Clear", async (page, open) => {
  await open("worksheets");
  await page.getByRole("link", { name: /Your own problem/ }).click();
  await prints(page, "own", "W", reference("worked: A turbine"));
  await press(page, "Clear");
  await page.keyboard.type(TURBINE.replace("x2 = 1; ", "").replaceAll("; ", "\n"));
  await page.locator(".notes").getByText("One more equation is needed, for state 2 or W.").waitFor();
  await prints(page, "own", "T1", "673.15");
  await page.keyboard.type("\nx2 = 1");
  const power = reference("equations: kW with a loss and a height");
  await prints(page, "own", "W", power);
  assert.equal(await page.locator(".editor li").nth(7).innerText(), `W = ${power} kW`);
  await page.locator(".editor .finding").nth(7).click();
  await page.keyboard.type(" # balance");
  assert.match(await field(page, "Equations").inputValue(), /m\*h2 # balance\nx2 = 1$/);
  await prefer(page, "Units", "US");
  await page.waitForURL(/x2%20%3D%201.*units=US/);
  await page.reload();
  await prints(page, "own", "W", power);
  assert.match(await page.locator(".main-answer").innerText(), /Btu\/h/);
  await press(page, "Clear");
  await press(page, "Undo");
  await prints(page, "own", "W", power);
});

scenario("lines that disagree are named, and text stays text", async (page, open) => {
  await open(own(`${TURBINE}; h1 = 3000 kJ/kg`));
  assert.match(await alertText(page), /Lines 1, 2 and 10: .*214\.37/);
  assert.equal(await datum(page, "own", "W").count(), 0);
  await field(page, "Equations").fill("# <img src=x>\ny = 2 <b>kg</b>");
  assert.match(await alertText(page), /Line 2: “<b>kg<\/b>”/);
  assert.equal(await page.locator("main :is(img, b)").count(), 0);
  await field(page, "Equations").fill("a = 1\n".repeat(201));
  await page.getByText("at most 200 lines").waitFor();
});

scenario("a long solve shows no old number, takes keystrokes meanwhile, and is not repeated for a comment", async (page, open) => {
  await open(own(LONG));
  const before = await datum(page, "own", "T1").textContent();
  const edit = (change) => field(page, "Equations").evaluate(async (input, [old, typed]) => {
    input.value = input.value.replace(old, typed);
    input.dispatchEvent(new Event("input", { bubbles: true }));
    for (let turn = 0; turn < 20; turn++) await null;
    return { isBusy: !!document.querySelector("[aria-busy]"), hasNumbers: !!document.querySelector("main data") || /\d/.test(document.querySelector(".editor ol").textContent) };
  }, change);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  assert.deepEqual(await edit(["1100", "1000"]), { isBusy: true, hasNumbers: false });
  assert.deepEqual(await edit(["1000", "1100"]), { isBusy: true, hasNumbers: false });
  await settle(page);
  assert.equal(await datum(page, "own", "T1").textContent(), before);
  assert.deepEqual(await edit(["p2 =", "# A turbine\n\np2 ="]), { isBusy: false, hasNumbers: true });
});

scenario("one of several solutions is chosen, and hidden answers leave no value beside a line", async (page, open) => {
  await open(own("y^2 = 4"));
  await page.getByRole("radio", { name: "2", exact: true }).check();
  await prints(page, "own", "y", "-2.0");
  await page.getByRole("radio", { name: "Hide" }).check();
  await page.getByRole("region", { name: "Your answers" }).waitFor();
  assert.equal((await page.locator(".editor ol").innerText()).trim(), "");
});

scenario("on a phone the field corrects nothing, and shows all its lines however they wrap", async (page, open) => {
  await open("worksheets");
  await page.getByRole("link", { name: "Cogeneration" }).click();
  await prints(page, "own", "used", reference("example: share used in cogeneration"));
  const facts = await field(page, "Equations").evaluate((input) => [
    ...["autocapitalize", "autocorrect", "spellcheck"].map((name) => input.getAttribute(name)),
    input.scrollHeight <= input.clientHeight + 1,
    getComputedStyle(input).fontSize,
    document.documentElement.scrollWidth,
  ]);
  assert.deepEqual(facts, ["off", "off", "false", true, "16px", 390]);
}, { hasTouch: true, viewport: { width: 390, height: 844 } });
