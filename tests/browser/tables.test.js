import assert from "node:assert/strict";
import { alertText, cancelNextTask, clipboard, datum, downloaded, field, isInView, prefer, press, prints, reference, savedFrom, scenario, settle } from "./harness.js";

function give(page, buffer) {
  return page.setInputFiles("input[type=file]", { name: "states.csv", mimeType: "text/csv", buffer });
}

scenario("a steam table follows its fields, copies, downloads and refuses past its limit", async (page, open) => {
  await open("tables?digits=9");
  await field(page, "From").fill("300 K");
  await prints(page, "if97", "psat", "0.00353658941");
  await page.getByLabel("Formula beside it").selectOption("handy");
  await press(page, "Copy");
  assert.match(await clipboard(page), /^if97 Tsat \(°C\)\t.*handy hfg error.*\n26\.8500000\t0\.00353658941\t/);
  assert.match((await downloaded(page, "Download CSV")).toString(), /^\uFEFFif97 Tsat \(°C\),.*\n26\.8500000,0\.00353658941,/);
  await field(page, "Step").fill("0.001");
  assert.match(await alertText(page), /100,000 rows/);
  assert.equal(await page.getByRole("table").count(), 0);
});

scenario("pasted cells: a missing unit is asked for, and a bad row does not stop the rest", async (page, open) => {
  await open("tables/batch");
  await field(page, "Paste cells").fill("Note\tT\tp_MPa\n=1+1\t300\t3\n<b>x</b>\twarm\t3");
  assert.match(await alertText(page), /Which unit is the column “T” in/);
  await page.getByLabel("Unit of “T”").selectOption({ label: "K" });
  await prints(page, "if97", "h", "115.331273");
  assert.match(await page.getByRole("row", { name: "2 <b>x</b>" }).textContent(), /“warm” is not a number/);
  assert.match((await downloaded(page, "Download CSV")).toString(), /\n'=1\+1,300,3,Compressed liquid,1,/);
});

scenario("a batch shows its results first, and how it read them in a line that opens", async (page, open) => {
  await open("tables/batch");
  assert.ok(await isInView(datum(page, "if97", "h")));
  assert.ok(!(await page.getByLabel("What “p (bar)” holds").isVisible()));
  await page.getByText("Read “T (°C)” as temperature in °C").click();
  await page.getByLabel("Unit of “p (bar)”").selectOption({ label: "MPa" });
  await prints(page, "if97", "p", "60");
  await page.waitForURL(/column-p-unit/);
  await page.reload();
  await page.getByLabel("What “p (bar)” holds").waitFor();
});

scenario("a UTF-16 file with a title and decimal commas, and one that is too large", async (page, open) => {
  await open("tables/batch");
  await give(page, Buffer.from("\uFEFFLab 3\r\n\r\nT (°C);Pressure [bar]\r\n226,85;30\r\n", "utf16le"));
  await page.getByText("separated by semicolons, with decimal commas").waitFor();
  await prints(page, "if97", "h", "975.542239");
  await give(page, Buffer.alloc(20_000_001, "1"));
  assert.match(await alertText(page), /20 MB/);
});

scenario("a long batch shows progress, can be cancelled, and gives every row", async (page, open) => {
  await open("tables/batch");
  await cancelNextTask(page);
  await give(page, Buffer.from(`T (K),p (MPa)\n${"700,30\n".repeat(100_000)}`));
  await press(page, "Cancelled. Run again");
  await settle(page);
  const lines = (await downloaded(page, "Download CSV")).toString().trimEnd().split("\n");
  assert.equal(lines.length, 100_001);
  assert.ok(lines.slice(1).every((line) => line.includes(",2631.49474,")));
});

scenario("a dropped file shows how it was read, and each choice can be changed", async (page, open) => {
  await open("tables");
  await page.evaluate(() => {
    // "温度(K);圧力(kPa)" in Shift-JIS.
    const header = new Uint8Array([0x89, 0xb7, 0x93, 0x78, 0x28, 0x4b, 0x29, 0x3b, 0x88, 0xb3, 0x97, 0xcd]);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([header, "(kPa);PT-2\n300;3.000;800\n"], "log.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await page.getByRole("row", { name: /ambiguous/ }).waitFor();
  assert.equal(await page.getByLabel("Encoding").inputValue(), "shift_jis");
  await page.getByLabel("Decimal mark", { exact: true }).selectOption("comma");
  await prints(page, "if97", "h", "115.331273");
  await page.getByLabel("What “PT-2” holds").selectOption({ label: "Pressure" });
  await page.getByLabel("Unit of “PT-2”").selectOption({ label: "bar" });
  await prints(page, "if97", "h", "184.142828");
});

scenario("a German browser gets decimal commas in every export", async (page, open) => {
  await open("tables?from=300K&digits=9");
  await press(page, "Copy");
  assert.match(await clipboard(page), /\n26,8500000\t0,00353658941\t[^.]*$/);
  assert.match((await downloaded(page, "Download CSV")).toString(), /\n26,8500000;0,00353658941;[^.]*$/);
  await open("plots/handy");
  assert.match(await page.locator(".copyable code").textContent(), /^=193,1-10950\*LN[^.]*$/);
  assert.match((await savedFrom(page, page.locator("figure").first(), "Save the data as CSV")).toString(), /;10,0+;2477,/);
  await prefer(page, "Decimal mark for spreadsheets", ".");
  await page.reload();
  assert.match(await page.locator(".copyable code").textContent(), /^=193\.1-/);
}, { locale: "de-DE" });

scenario("rows close to boiling are pointed out", async (page, open) => {
  await open("tables/batch");
  await field(page, "Paste cells").fill("T (°C),p (MPa)\n177,1\n300,1");
  await page.getByRole("row", { name: "Compressed liquid. 2.9 K below boiling" }).waitFor();
  await page.getByText("One row is within 5 K of boiling.").waitFor();
  // The note's advice gives saturated steam. Its h is from the `iapws` package.
  await field(page, "Paste cells").fill("T (°C),p (MPa),x\n,1,1\n300,1,");
  await prints(page, "if97", "h", "2777.1195");
  assert.equal(await page.getByText("of boiling").count(), 0);
});

scenario("a file and a long paste last as long as the tab", async (page, open) => {
  const leaveAndReturn = async () => {
    await page.getByRole("link", { name: "Calculator" }).click();
    await page.getByRole("heading", { name: "Calculator" }).waitFor({ state: "attached" });
    await page.reload();
    await page.getByRole("link", { name: "Tables", exact: true }).click();
    await page.getByRole("heading", { name: "Run a spreadsheet" }).waitFor();
  };
  await open("tables/batch");
  await field(page, "Paste cells").fill(`T (K),p (MPa)\n${"300,3\n".repeat(500)}`);
  await leaveAndReturn();
  await prints(page, "if97", "h", "115.331273");
  await give(page, Buffer.from("\uFEFFT (K);p (MPa)\r\n500;3\r\n", "utf16le"));
  await page.getByText("Using states.csv").waitFor();
  await leaveAndReturn();
  await prints(page, "if97", "h", "975.542239");
});

scenario("columns of different things are shown with our guess, and one press accepts it", async (page, open) => {
  await open("tables/batch");
  await field(page, "Paste cells").fill("Steam temp (°C),Furnace pressure (MPa),Note\n540,16,<b>x</b>");
  assert.match(await alertText(page), /belong to one state/);
  assert.equal(await page.locator("data").count(), 0);
  await page.getByRole("cell", { name: "<b>x</b>" }).waitFor();
  assert.equal(await page.getByLabel("What “Furnace pressure (MPa)” holds").locator(":checked").textContent(), "Pressure");
  await press(page, "Use these columns");
  await prints(page, "if97", "h", reference("h at 540 °C, 16 MPa"));
  await page.getByRole("cell", { name: "<b>x</b>" }).nth(1).waitFor({ state: "detached" });
  assert.ok(await isInView(datum(page, "if97", "T")));
  await field(page, "Paste cells").fill("T (°C),Density (kg/m3)\n20,998.2");
  await field(page, "Pressure of all rows").fill("1 atm");
  await prints(page, "if97", "h", reference("h at 20 °C, 1 atm"));
});

scenario("ice has its own columns, and the results can be copied as cells", async (page, open) => {
  await open("tables/batch");
  await field(page, "Paste cells").fill("Note,T (°C),p (bar)\n=1+1,26.85,30\ncold,-10,1");
  await prints(page, "ice", "h", reference("ice: h at -10 °C, 1 bar"));
  await press(page, "Copy as cells");
  const rows = (await clipboard(page)).trimEnd().split("\n").map((row) => row.split("\t"));
  assert.deepEqual(rows.map((row) => row.slice(0, 4)), [["Note", "T (°C)", "p (bar)", "phase"], ["'=1+1", "26.85", "30", "Compressed liquid"], ["cold", "-10", "1", "Ice"]]);
  assert.equal(rows[1][rows[0].indexOf("if97 h (kJ/kg)")], "115.331273");
});
