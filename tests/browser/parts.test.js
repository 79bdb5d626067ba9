// The app's two parts: what comes when, and what happens while the later one is missing.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { assertOneReleaseStays, controlled, release, running, withCopy } from "./copies.js";
import { alertText, datum, field, open, openMenu, prefer, press, pressIn, prints, reference, scenario, settle, site } from "./harness.js";

const [FIRST, LATER] = ["**/first-*.wasm", "**/later-*.wasm"];
const laterPart = () => readFileSync(`dist/${readdirSync("dist").find((name) => name.startsWith("later-"))}`);
const WITHOUT_CACHE = { serviceWorkers: "block" };
const FAILING = { ...WITHOUT_CACHE, expectErrors: true };

const go = (page, name) => page.getByRole("link", { name, exact: true }).click();
const assertFitRuns = (page) => prints(page, "fit", "aape", reference("AAPE of al_janabi u, refitted"));

/** Table 5 of the standard. */
async function assertCalculates(page) {
  await field(page, "Temperature").fill("300K");
  await field(page, "Pressure").fill("3MPa");
  await prints(page, "if97", "h", "115.331273");
}

/** Holds back the requests for a file, until the function that this gives is called. */
async function holdBack(page, pattern) {
  let letThrough;
  const held = new Promise((resolve) => (letThrough = resolve));
  await page.route(pattern, (route) => held.then(() => route.continue()));
  return letThrough;
}

scenario("the later part is asked for once, unprompted, when the first result is there", async (page) => {
  await page.addInitScript(() => {
    const fetch = window.fetch;
    window.asked = [];
    window.fetch = (url, ...rest) => {
      if (url.includes("later-")) window.asked.push(Boolean(document.querySelector("data")));
      return fetch(url, ...rest);
    };
  });
  await Promise.all([page.waitForResponse(LATER), open(page, "calculator")]);
  await go(page, "Fit");
  await assertFitRuns(page);
  assert.deepEqual(await page.evaluate(() => window.asked), [true]);
}, WITHOUT_CACHE);

for (const hash of ["fit", "calculator?lesson=short-formulas"]) {
  scenario(`a link that needs the later part fetches both at once: ${hash}`, async (page) => {
    const requests = [];
    page.on("request", (request) => request.url().endsWith(".wasm") && requests.push(request.url()));
    const letThrough = await holdBack(page, FIRST);
    await Promise.all([page.waitForResponse(LATER), page.goto(`${site.url}#/${hash}`, { waitUntil: "commit" })]);
    letThrough();
    await go(page, "Fit");
    await assertFitRuns(page);
    assert.equal(requests.length, 2);
  }, WITHOUT_CACHE);
}

scenario("the calculator and its plot work before the later part, and whatever waits for that says so", async (page, open) => {
  const letThrough = await holdBack(page, LATER);
  const waits = (scope) => scope.getByRole("progressbar", { name: "Loading the rest of Steamlab" }).waitFor();
  for (const hash of ["p=1&x=0.5", "T=-10&p=1atm", "plot=hfg", "plot=phases", ""]) {
    await open(`calculator?${hash}`);
    assert.ok(await page.locator("canvas").getAttribute("aria-label"), hash);
  }
  await assertCalculates(page);

  await pressIn(page, "Share", "QR code");
  await waits(page.getByRole("dialog"));
  await press(page.getByRole("dialog"), "Close");
  await pressIn(page, "Chart menu", "Save as SVG");
  await page.getByRole("status").getByText("The chart will be saved").waitFor();
  await press(page, "Taken as saturated");
  await waits(page.locator(".details"));
  await go(page, "Fit");
  await waits(page.locator("main"));
  await pressIn(page, "Present", "Lessons");
  await waits(page.locator(".lesson-panel"));

  const download = page.waitForEvent("download");
  letThrough();
  assert.match((await download).suggestedFilename(), /\.svg$/);
  await assertFitRuns(page);
  await page.getByRole("button", { name: "Add this view" }).waitFor();
  await page.goBack();
  await page.locator(".details math").first().waitFor();
}, WITHOUT_CACHE);

scenario("a page that waits names the tab, and takes the units that are chosen meanwhile", async (page, open) => {
  const letThrough = await holdBack(page, LATER);
  await open("calculator");
  await page.goto(`${site.url}#/worksheets/turbine?T1=450&p1=8`);
  await page.getByText("Loading the rest").waitFor();
  assert.equal(await page.title(), "Worksheets · Steamlab");
  await prefer(page, "Units", "US");
  letThrough();
  await page.waitForURL(/T1=842/);
}, WITHOUT_CACHE);

scenario("a slide makes room for an opened formula when that arrives", async (page) => {
  const letThrough = await holdBack(page, LATER);
  await page.goto(`${site.url}#/calculator?open=al-hamdi.h&projector=1`);
  await page.locator(".fitted[style]").getByText("Loading the rest").waitFor();
  letThrough();
  await settle(page);
  assert.ok(await page.locator(".fitted").evaluate((box) => box.querySelector("math") && box.scrollHeight <= box.clientHeight));
}, WITHOUT_CACHE);

scenario("a tab that paints nothing still fetches the later part", async (page) => {
  await page.addInitScript(() => (window.requestAnimationFrame = () => 0));
  const [response] = await Promise.all([page.waitForResponse(LATER), page.goto(site.url)]);
  assert.ok(response.ok());
}, WITHOUT_CACHE);

for (const [fault, answer] of Object.entries({
  "does not come": (route) => route.abort(),
  "is a network's own login page": (route) => route.fulfill({ contentType: "text/html", body: "<h1>Log in</h1>" }),
  "is cut short": (route) => route.fulfill({ contentType: "application/wasm", body: laterPart().subarray(0, 50_000) }),
})) {
  scenario(`if the later part ${fault}, the calculator goes on, and the page can try again`, async (page) => {
    await page.route(LATER, answer);
    await page.goto(`${site.url}#/fit`);
    assert.match(await alertText(page), /could not be loaded\. Check the connection/);
    await go(page, "Calculator");
    await assertCalculates(page);
    await press(await openMenu(page, "Chart menu"), "Save as PNG");
    await page.getByRole("status").getByText("The chart was not saved").waitFor();
    await go(page, "Fit");
    await page.getByRole("button", { name: "Try again" }).press("Enter");
    await page.getByRole("alert").getByText("tries").waitFor();
    assert.match(await alertText(page), /could not be loaded in 2\stries/);
    assert.equal(await page.locator(":focus").textContent(), "Try again");

    await page.unroute(LATER);
    await press(page, "Try again");
    await assertFitRuns(page);
    assert.equal(await page.locator(".broken, .crashed").count(), 0);
  }, FAILING);
}

scenario("a download that stalls is given up, and one is tried again when the network is back", async (page) => {
  await page.clock.install();
  await page.route(LATER, () => {});
  await page.goto(`${site.url}#/fit`);
  await page.getByText("Loading the rest").waitFor();
  await page.clock.fastForward(21_000);
  await page.getByRole("button", { name: "Try again" }).waitFor();
  await page.route(LATER, (route) => route.continue());
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await assertFitRuns(page);
}, FAILING);

scenario("the later part loads from a host that does not know its type", async (page, open) => {
  await page.route(LATER, (route) => route.fulfill({ contentType: "application/octet-stream", body: laterPart() }));
  await open("fit");
  await assertFitRuns(page);
}, WITHOUT_CACHE);

scenario("an open tab still gets its later part and opens workbooks after another has taken an update", (page) => withCopy(async (folder, server) => {
  release(folder, "old");
  await open(page, "", server.url);
  await controlled(page);
  const stayer = await page.context().newPage();
  // It does not get its later part until the old files have left the server.
  await stayer.addInitScript(() => {
    const fetch = window.fetch;
    window.fetch = (url, ...rest) => (url.includes("later-") && !window.isBack ? Promise.reject(new TypeError()) : fetch(url, ...rest));
  });
  await open(stayer, "", server.url);

  for (const title of ["new", "newer"]) {
    release(folder, title);
    await page.reload();
    await page.getByText("A new release of Steamlab is ready").waitFor();
    await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
    assert.equal(await running(page), title);
  }
  await stayer.getByText("A new release of Steamlab is ready").waitFor();
  await stayer.evaluate(() => ([window.isBack, location.hash] = [true, "#/tables/batch"]));
  await datum(stayer, "if97", "h").waitFor();
  await stayer.setInputFiles("input[type=file]", "tests/data/workbooks/states.xlsx");
  await stayer.getByText("from the sheet “Log”").waitFor();
  await settle(stayer);
  await prints(stayer, "if97", "h", "115.331273");
  assert.equal(await running(stayer), "old");

  // The old releases go when no tab can need them.
  await stayer.close();
  await page.reload();
  await assertOneReleaseStays(page);
  server.close();
  await page.goto("about:blank");
  await open(page, "fit", server.url);
  assert.equal(await running(page), "newer");
}));
