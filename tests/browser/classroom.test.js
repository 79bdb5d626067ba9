import assert from "node:assert/strict";
import axe from "axe-core";
import readQr from "jsqr";
import { CLASSROOM, PAGES, atEachSize, clipboard, datum, field, open, press, pressIn, prints, scenario, settle, site } from "./harness.js";

for (const colorScheme of ["light", "dark"]) {
  scenario(`every page passes axe and does not scroll sideways: ${colorScheme}`, async (page, open) => {
    await page.addInitScript(axe.source);
    const faults = [];
    for (const hash of PAGES) {
      await open(hash);
      await atEachSize(page, [1366, 360].map((width) => ({ width, height: 768 })), async ({ width }) => {
        // Only what is needed leaves the page, since the whole report is slow to copy.
        const found = await page.evaluate(async () => {
          const { violations } = await window.axe.run({ resultTypes: ["violations"] });
          const faults = violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
          return document.documentElement.scrollWidth > innerWidth ? [...faults, "scrolls sideways"] : faults;
        });
        faults.push(...found.map((fault) => `${hash}, ${width} px: ${fault}`));
      });
    }
    assert.deepEqual(faults, []);
  }, { colorScheme });
}

scenario("the calculator works by keyboard alone", async (page, open) => {
  await open("calculator");
  const tabTo = async (locator) => {
    for (let presses = 0; presses < 80 && !(await locator.evaluate((element) => element === document.activeElement)); presses++) {
      await page.keyboard.press("Tab");
    }
  };
  await tabTo(field(page, "Temperature"));
  await page.keyboard.press("Shift+ArrowUp");
  await prints(page, "if97", "T", "583.15");
  await tabTo(page.getByRole("slider", { name: "Sweep T" }));
  await page.keyboard.press("ArrowLeft");
  await prints(page, "if97", "T", "582.15");
  await tabTo(field(page, "Pressure"));
  await page.keyboard.type("2 MPa");
  await prints(page, "if97", "p", "2.00");
  assert.equal(await page.locator(".projector").count(), 0);
  await tabTo(page.getByRole("button", { name: "Ideal gas", exact: true }).first());
  await page.keyboard.press("Enter");
  await page.getByText("Range: none stated").waitFor();
  await page.keyboard.press("Enter");
  await page.getByText("Range: none stated").waitFor({ state: "detached" });
});

for (const [width, height] of [[1920, 1080], [1024, 768]]) {
  scenario(`on a ${width}×${height} projector a comparison or a chart fills the screen`, async (page, open) => {
    await open("calculator?plot=v");
    await page.keyboard.press("p");
    await page.keyboard.press("Shift+ArrowRight");
    await page.keyboard.press("Shift+ArrowUp");
    await prints(page, "if97", "T", "574.15");
    await prints(page, "if97", "p", "1.10");
    const last = await datum(page, "van-der-waals", "v").boundingBox();
    assert.ok(last.height > 20 && last.y > height / 2 && last.y + last.height < height, JSON.stringify(last));
    assert.equal(await page.getByRole("navigation").count(), 0);

    for (const hash of ["plots/al-janabi", "diagrams"]) {
      await open(hash);
      const chart = await page.locator("canvas").first().boundingBox();
      assert.ok(chart.width > 0.7 * width && chart.height > 0.7 * height && chart.y + chart.height <= height, JSON.stringify(chart));
    }
    await press(page, "Controls");
    await press(page, "Leave the projector");
    await settle(page);
    await page.getByRole("navigation").waitFor();
  }, { viewport: { width, height } });
}

scenario("on loopback there is a link, and a reason for no QR code", async (page, open) => {
  await open("calculator?T=300K&p=3MPa&units=US");
  await pressIn(page, "Share", "Copy link");
  assert.equal(await clipboard(page), `${site.url}#/calculator?T=300K&p=3MPa&units=US&digits=6`);
  await pressIn(page, "Share", "QR code");
  await page.getByText("works only on this computer").waitFor();
});

scenario("on a real host the QR code holds the link", async (page) => {
  // The test answers for the host, so nothing leaves the machine.
  const base = `http://${CLASSROOM}/`;
  await page.route(`${base}**`, async (route) => route.fulfill({ response: await route.fetch({ url: route.request().url().replace(base, site.url) }) }));
  await open(page, "calculator?T=300K&p=3MPa", base);
  await pressIn(page, "Share", "Copy link");
  await page.getByText("Copied.").waitFor();
  await pressIn(page, "Share", "QR code");
  const shot = (await page.getByRole("img", { name: "QR code" }).screenshot()).toString("base64");
  const rgba = await page.evaluate(async (shot) => {
    const context = new OffscreenCanvas(300, 300).getContext("2d");
    context.drawImage(await createImageBitmap(await (await fetch(`data:image/png;base64,${shot}`)).blob()), 0, 0, 300, 300);
    return [...context.getImageData(0, 0, 300, 300).data];
  }, shot);
  assert.equal(readQr(Uint8ClampedArray.from(rgba), 300, 300).data, `${base}#/calculator?T=300K&p=3MPa&units=SI&digits=6`);
});
