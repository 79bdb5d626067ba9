import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/lib/serve.js";
import { xlsx } from "../../scripts/lib/workbook.js";
import { alertText, cancelNextTask, datum, downloaded, field, open, press, prints, scenario, settle } from "./harness.js";

const sample = (name) => `tests/data/workbooks/${name}`;
const give = (page, file) => page.setInputFiles("input[type=file]", file);

async function assertOpens(page, format = "xlsx") {
  await give(page, sample(`states.${format}`));
  await page.getByText(`Using states.${format}`).waitFor();
  await page.getByText("from the sheet “Log”").waitFor();
  await prints(page, "if97", "h", "115.331273");
}

for (const format of ["xlsx", "xls", "ods"]) {
  scenario(`an ${format} workbook opens at its first sheet with states, and another can be chosen`, async (page, open) => {
    await open("tables/batch");
    await assertOpens(page, format);
    assert.match((await downloaded(page, "Download CSV")).toString(), /\n2024-03-01,08:30:00,26\.85,3,7%,1\.23456789012345,Compressed/);
    await page.getByLabel("Sheet", { exact: true }).selectOption({ label: "Old" });
    await page.getByText("from the sheet “Old”").waitFor();
    await page.reload();
    await prints(page, "if97", "h", "2631.49474");
    await give(page, sample(`protected.${format}`));
    assert.match(await alertText(page), /protected by a password/);
    assert.equal(await page.locator("data").count(), 0);
  });
}

scenario("a dropped workbook is fitted from the sheet that has the property", async (page, open) => {
  await open("fit/formula?property=hf&text=a%2Bb*t");
  await page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "states.ods"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, [...readFileSync(sample("states.ods"))]);
  await page.getByText("from the sheet “Saturation”").waitFor();
  await settle(page);
  // The slope is water's heat capacity.
  assert.ok(Math.abs(Number(await datum(page, "fit", "b").getAttribute("value")) - 4.25) < 0.05);
});

scenario("a damaged workbook is named, and the typed cells are still there", async (page, open) => {
  await open("tables/batch");
  await field(page, "Paste cells").fill("T (K),p (MPa)\n300,3");
  await give(page, { name: "half.xlsx", mimeType: "", buffer: readFileSync(sample("states.xlsx")).subarray(0, 4000) });
  assert.match(await alertText(page), /damaged/);
  assert.equal(await field(page, "Paste cells").inputValue(), "T (K),p (MPa)\n300,3");
});

scenario("a long workbook shows progress, can be cancelled, and gives every row", async (page, open) => {
  await open("tables/batch");
  await cancelNextTask(page);
  const rows = [["Row", "T (K)", "p (MPa)"], ...Array.from({ length: 30_000 }, (_, index) => [index, 700, 30])];
  await give(page, { name: "long.xlsx", mimeType: "", buffer: xlsx(rows) });
  await press(page, "Cancelled. Open again");
  await settle(page);
  const lines = (await downloaded(page, "Download CSV")).toString().trimEnd().split("\n");
  assert.equal(lines.length, 30_001);
  assert.ok(lines.slice(1).every((line, index) => line.startsWith(`${index},`) && line.includes(",2631.49474,")));
  await press(page, "Copy as cells");
  await page.getByText("At most 20,000 rows can be copied").waitFor();
});

scenario("the first result does not wait for the worker, whose absence is explained", async (page, open) => {
  await page.context().route("**/*workbook*", (route) => route.abort());
  await open("tables/batch");
  await datum(page, "if97", "h").waitFor();
  await give(page, sample("states.xlsx"));
  assert.match(await alertText(page), /could not be started/);
  assert.equal(await page.locator(".broken").count(), 0);
}, { expectErrors: true, serviceWorkers: "block" });

scenario("workbooks open after one visit with the server gone", async (page) => {
  const server = await serve("dist", { base: "/copy/" });
  await open(page, "", server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  server.close();
  await page.goto("about:blank");
  await open(page, "tables/batch", server.url);
  await assertOpens(page);
});

scenario("workbooks open in the one file", async (page) => {
  await open(page, "tables/batch", pathToFileURL(resolve("dist/steamlab.html")).href);
  await assertOpens(page);
});
