// WebKit is the engine of Safari, and of every browser on an iPhone.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchWebKit } from "../../scripts/lib/webkit.js";
import { updateThenGoOffline } from "./copies.js";
import { PAGES, site } from "./harness.js";

const skip = process.platform !== "linux" && "WebKitGTK runs only on Linux";
const PAGES_WITH_FIGURES = /^(plots\/(al-|closest|latent|equations)|diagrams)/;

/** A link, a field's text in it, what is typed over that, and a result that follows. */
const TYPING = [
  // IAPWS R7-97, table 5.
  ["calculator?T=300K&p=1MPa", "1", "3 MPa", "if97", "h", "115.33127"],
  ["diagrams?T=300K&p=3MPa", "300", "500 K", "if97", "h", "975.54223"],
];

/** Goes to a page as a link within the app does, and waits for its work to end. */
async function go(browser, hash) {
  await browser.evaluate((hash) => new Promise((resolve) => {
    addEventListener("hashchange", () => requestAnimationFrame(() => requestAnimationFrame(resolve)), { once: true });
    location.hash = `#/${hash}`;
  }), hash);
  await browser.waitFor(() => document.querySelector(".broken, .crashed") || (document.querySelector("main h1") && !document.querySelector("progress")));
  await assertNoFault(browser);
}

/** A blank canvas has one colour. Lines and letters have many, at their soft edges. */
async function waitForInk(browser) {
  const canvases = await browser.evaluate(() => [...document.querySelectorAll("main canvas")].filter((canvas) => canvas.checkVisibility()).length);
  await browser.waitFor(() => [...document.querySelectorAll("main canvas")].filter((canvas) => canvas.checkVisibility()).every((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width || 1, canvas.height || 1);
    const colours = new Set();
    return new Uint32Array(data.buffer).some((colour) => colours.add(colour).size > 10);
  }));
  return canvases;
}

/** Types into the page's first field, if it has one. The app has taken the keys when the link holds them. */
async function typeIntoFirstField(browser) {
  const field = await browser.evaluate(() => [...document.querySelectorAll("main input[type=text]:not([role=searchbox])")].find((input) => input.checkVisibility()));
  if (!field) return;
  await browser.typeOver(field, "43.21");
  await browser.waitFor(() => location.hash.includes("43.21"));
}

async function assertNoFault(browser) {
  // assets/shell.js notes every uncaught error, and the app every panic.
  const [classes, fault] = await browser.evaluate(() => [document.documentElement.className, document.documentElement.dataset.fault]);
  assert.doesNotMatch(classes, /broken|crashed/, `${classes}: ${fault}`);
  assert.doesNotMatch(await browser.evaluate(() => document.body.innerText), /NaN|Infinity/);
}

async function tryPage(browser, hash) {
  await go(browser, hash);
  const canvases = await waitForInk(browser);
  if (PAGES_WITH_FIGURES.test(hash)) assert.ok(canvases > 0, "it has no figure");
  await typeIntoFirstField(browser);
  await assertNoFault(browser);
}

for (const [name, base] of [["the site", site.url], ["the one file", pathToFileURL(resolve("dist/steamlab.html")).href]]) {
  test(`WebKit runs ${name}`, { skip }, async (context) => {
    const browser = await launchWebKit();
    context.after(() => browser.close());
    await browser.resize(1366, 850);
    await browser.goto(base);
    await browser.waitFor(() => document.querySelector("main h1, .broken, .crashed"));
    await assertNoFault(browser);

    await context.test("every page loads, draws and takes typing", async () => {
      for (const hash of PAGES) {
        await tryPage(browser, hash).catch((error) => assert.fail(`#/${hash}: ${error.message}`));
      }
    });

    await context.test("typed values give the standard's results", async () => {
      for (const [hash, old, typed, model, property, start] of TYPING) {
        await go(browser, hash);
        const field = await browser.waitFor((old) => [...document.querySelectorAll("main input")].find((input) => input.value === old), old);
        await browser.typeOver(field, typed);
        await browser.waitFor((selector) => document.querySelector(selector), `data[data-model="${model}"][data-property="${property}"][value^="${start}"]`);
      }
    });

    await context.test("a dropped workbook opens", async () => {
      await go(browser, "tables/batch");
      await browser.evaluate((bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], "states.xlsx"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      }, [...readFileSync("tests/data/workbooks/states.xlsx")]);
      await browser.waitFor(() => document.querySelector('data[data-property="h"][value^="115.331273"]'));
    });

    await context.test("a variable is slanted once", async () => {
      await go(browser, "calculator?open=al-hamdi.h");
      // WebKit swaps a lone letter for an italic one unless told not to, whatever the styles say.
      const slants = await browser.evaluate(() => [...document.querySelectorAll("mi")].filter((name) => name.textContent === "T").map((name) => {
        return Number(name.getAttribute("mathvariant") !== "normal") + Number(getComputedStyle(name).fontStyle === "italic");
      }));
      assert.deepEqual([...new Set(slants)], [1]);
    });
  });
}

test("WebKit takes an update, and then works offline and in a frame", { skip }, async (context) => {
  const browser = await launchWebKit();
  context.after(() => browser.close());
  await updateThenGoOffline(browser);
});
