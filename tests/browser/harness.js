// Serves the release build from a sub-folder, and fails any test that logs an error or calls out.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { launchBareChromium, launchChromium } from "../../scripts/lib/browser.js";
import { serve } from "../../scripts/lib/serve.js";

export const site = await serve("dist", { base: "/courses/steam/" });
/** Each is started by the first scenario that needs it. */
let bareBrowser, wholeBrowser;
after(async () => {
  await bareBrowser?.close();
  await wholeBrowser?.close();
  site.close();
});

/** One address for each page and each kind of content. */
export const PAGES = [
  "calculator?open=al-hamdi.h",
  "calculator?plot=hfg",
  "calculator?p=1&x=0.5",
  "calculator?T=2500&p=1",
  "calculator?T=100&p=0.101418",
  "calculator?T=300K&h=120",
  "calculator?T=-10&p=1atm",
  "calculator?T=-10&x=0.5",
  "calculator?T=177&p=1",
  "calculator?T=20&p=1,013bar",
  "calculator?T=500&rho=24",
  "calculator?T=200%20%C2%B1%201&p=1%20%C2%B1%200.5%25",
  "calculator?T=180%20%C2%B1%201&p=1",
  "calculator?T=195&p=1.3&open=tables.h",
  "calculator?p=0.012&s=7&open=tables.h",
  "plots",
  "plots/tables",
  "plots/ideal-gas",
  "plots/al-janabi",
  "plots/al-hamdi",
  "plots/closest",
  "plots/choose",
  "plots/all?property=viscosity",
  "plots/irvine-liley",
  "plots/latent-heat",
  "plots/equations-of-state",
  "diagrams?pin1=T%3D500%3Bp%3D10",
  "diagrams?problem=Find%20the%20spray.&pin1=T=380;p=2.5&label1=Steam&pin2=T=60;p=3&pin3=p=p1;h=h1-y*(h1-h2)&result1=y=0.1&solve=y&goal=T3&equals=260",
  "worksheets",
  "tables",
  "tables?table=superheated&model=al-hamdi",
  "tables/booklet",
  "tables/batch",
  "tables/batch?cells=Time,Steam%20temp,Furnace%20pressure%20(Pa)%0A8:00,540,120",
  "tables/batch?cells=p%20(bar),hf,hg%0A12.35,209.3,2591.3%0A101.42,419.1,2675.6",
  "tables/batch?cells=T%20(C),Density%20(kg/m3)%0A20,998.2",
  ...["gibbs", "latent-heat", "heat-capacity", "heating", "interpolation", "exchanger", "shortcut"].map((id) => `worksheets/${id}`),
  ...["heating?T1=0", "turbine", "pump?model=tables", "nozzle?eta=0.9", "heater?T2=177", "heater?T1=-10&p1=0.1&q=250", "turbine?p2=0.1&x2=1&q=-20kW&z=6", "throttle", "mixer", "piston", "tank?answers=hide", "rankine?solve=open1&goal=efficiency&equals=27%25", "rankine?open=0.5&closed=2&reheat-p=1&sweep=T1"].map((id) => `worksheets/${id}`),
  "worksheets/turbine?T1=400..550 by 50&p1=3..5 by 1",
  "worksheets/turbine?T1=400..550 by 10&student=s1042&answers=ask&my-work=-1040&my-h1=3560&my-h2=2000",
  "worksheets/gibbs?answers=hide&my-h1=115.34",
  "worksheets/own?answers=ask&my-W=1",
  "worksheets/own",
  "worksheets/own?text=T1%3D177%0Ap1%3D1%0Ay%5E2%3D4%0Aq%3Dh1-100",
  "fit",
  "fit/formula?data=file",
  "nowhere",
  "calculator?lesson=short-formulas",
];

/**
 * A test with its own browser profile. `body` gets the page, and a function that opens a hash.
 * `expectErrors` is for tests that break the site on purpose, and `needsWholeBrowser` for those of what is around a page.
 */
export function scenario(name, body, { expectErrors = false, needsWholeBrowser = false, ...options } = {}) {
  test(name, async () => {
    const browser = needsWholeBrowser ? (wholeBrowser ??= await launchChromium()) : (bareBrowser ??= await launchBareChromium());
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("request", (request) => {
      const url = new URL(request.url());
      if (url.protocol.startsWith("http") && url.hostname !== "127.0.0.1" && url.hostname !== CLASSROOM) faults.push(`asked ${url}`);
    });
    const page = await context.newPage();
    try {
      await body(page, (hash) => open(page, hash));
      if (!expectErrors) assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

/** A host that only exists inside a test, which answers for it. */
export const CLASSROOM = "classroom.test";

export async function open(page, hash, base = site.url) {
  await page.goto(`${base}#/${hash}`);
  await page.waitForSelector("main h1", { state: "attached" });
  await settle(page);
}

/** Waits for charts to be drawn and for work under way to end. */
export async function settle(page) {
  const frames = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  await frames();
  await page.waitForSelector("progress", { state: "detached", timeout: 120_000 });
  await page.waitForSelector("[aria-busy]", { state: "detached" });
  await frames();
}

/** Gives the page each size in turn, and so loads it only once. It starts with the size that the page has. */
export async function atEachSize(page, sizes, check) {
  const isCurrent = ({ width, height }) => width === page.viewportSize().width && height === page.viewportSize().height;
  for (const size of [...sizes.filter(isCurrent), ...sizes.filter((size) => !isCurrent(size))]) {
    if (!isCurrent(size)) await page.setViewportSize(size).then(() => settle(page));
    await check(size);
  }
}

/**
 * Has the next long task cancelled as soon as it shows progress, however fast the machine is. Until
 * then the page's clock races, so that the task pauses at every chance.
 */
export function cancelNextTask(page) {
  return page.evaluate(() => {
    let time = performance.now();
    performance.now = () => (time += 1000);
    const observer = new MutationObserver(() => {
      if (!(document.querySelector(".progress progress")?.value > 0)) return;
      observer.disconnect();
      delete performance.now;
      document.querySelector(".progress button").click();
    });
    observer.observe(document.body, { childList: true, attributes: true, subtree: true });
  });
}

export function datum(page, model, property) {
  return page.locator(`data[data-model="${model}"][data-property="${property}"]`).first();
}

const REFERENCE = (await readFile("tests/data/reference.tsv", "utf8")).split("\n").map((row) => row.split("\t"));

/** The figure that the Python package `iapws` gives for a key. */
export function reference(key) {
  const row = REFERENCE.find(([own]) => own === key);
  assert.ok(row, `no reference value for “${key}”`);
  return row[1];
}

/** Asserts that a result rounds to the printed figure. */
export async function prints(page, model, property, printed) {
  const value = Number(await datum(page, model, property).getAttribute("value"));
  assert.equal(value.toFixed(printed.split(".")[1]?.length ?? 0), printed, `${model} ${property} is ${value}`);
}

export function field(page, label) {
  return page.getByRole("textbox", { name: label });
}

export function press(scope, name) {
  return scope.getByRole("button", { name, exact: true }).first().click();
}

/** Presses a key of the clicker, and waits for the address to follow. */
export async function click(page, key) {
  const before = page.url();
  await page.keyboard.press(key);
  await page.waitForURL((url) => url.href !== before && /figure=|lesson-view=|plots\//.test(url.hash));
  await settle(page);
}

/** Opens the first menu of that name, and gives its panel. */
export async function openMenu(scope, name) {
  await scope.getByRole("button", { name }).first().click();
  return scope.locator(":popover-open");
}

/** Presses an item of a menu. */
export async function pressIn(scope, menu, item) {
  await press(await openMenu(scope, menu), item);
}

/** Chooses the "Units", the "Digits" or the "Decimal mark for spreadsheets". */
export async function prefer(page, label, value) {
  await (await openMenu(page, "Units and digits")).getByLabel(label).selectOption(value);
  await page.keyboard.press("Escape");
}

export function isInView(locator) {
  return locator.evaluate((element) => {
    const { top, right, bottom, left, height } = element.getBoundingClientRect();
    return height > 0 && top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
  });
}

export async function alertText(page) {
  return page.getByRole("alert").first().textContent();
}

export function clipboard(page) {
  return page.getByText("Copied.").waitFor().then(() => page.evaluate(() => navigator.clipboard.readText()));
}

/** The bytes of the file that a button saves. */
export async function downloaded(page, name, scope = page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(scope, name)]);
  return readFile(await download.path());
}

/** The bytes of the file that an item of a chart's menu saves. */
export async function savedFrom(page, figure, item) {
  return downloaded(page, item, await openMenu(figure, "Chart menu"));
}

/** How many of a canvas's pixels are close to a colour. */
export function pixels(canvas, colour) {
  return canvas.evaluate((canvas, colour) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let i = 0; i < data.length; i += 4) count += colour.every((part, k) => Math.abs(data[i + k] - part) < 12);
    return count;
  }, colour);
}

/** Moves the mouse to a place on an element, given in shares of its size. */
export async function pointAt(page, element, across, down) {
  await element.scrollIntoViewIfNeeded();
  const box = await element.boundingBox();
  await page.mouse.move(box.x + across * box.width, box.y + down * box.height, { steps: 3 });
}
