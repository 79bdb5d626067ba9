// Playwright needs its own patched Firefox, so Puppeteer drives the installed one.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/lib/browser.js";
import { serve } from "../../scripts/lib/serve.js";
import { updateThenGoOffline } from "./copies.js";

async function launch(context) {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findProgram("FIREFOX", ["firefox-esr", "firefox"]) });
  context.after(() => browser.close());
  return browser;
}

test("Firefox takes an update, and then works offline and in a frame", async (context) => {
  const page = await (await launch(context)).newPage();
  await updateThenGoOffline({
    goto: (url) => page.goto(url),
    evaluate: (action) => page.evaluate(action),
    waitFor: (action, ...args) => page.waitForFunction(action, {}, ...args),
  });
});

test("Firefox runs the site and the one file", async (context) => {
  const site = await serve("dist");
  context.after(() => site.close());
  const browser = await launch(context);

  for (const base of [site.url, pathToFileURL(resolve("dist/steamlab.html")).href]) {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    const result = (model, property, start) => page.waitForSelector(`data[data-model="${model}"][data-property="${property}"][value^="${start}"]`);
    const go = (hash) => page.evaluate((hash) => (location.hash = hash), hash);

    await page.goto(`${base}#/calculator?T=300K&p=`);
    await page.waitForSelector("#second-input");
    await page.type("#second-input", "3 MPa");
    await result("if97", "h", "115.33127");
    await go("#/plots/al-hamdi?property=h");
    await result("al-hamdi", "aape", "2.25");
    await page.waitForFunction(() => {
      const canvas = document.querySelector(".map canvas");
      return new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer)).size > 11;
    });
    await go("#/worksheets/exchanger");
    await result("exchanger", "duty", "2565.53");
    await go("#/tables/batch");
    await result("if97", "T", "723.15");
    await (await page.$("input[type=file]")).uploadFile(resolve("tests/data/workbooks/states.xlsx"));
    await result("if97", "h", "115.33127");
    await go("#/fit");
    await result("fit", "aape", "0.102");
    assert.deepEqual(faults, []);
  }
});
