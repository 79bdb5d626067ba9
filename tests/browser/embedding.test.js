// The app in a frame of a course's page, which is on another loopback origin.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { serve } from "../../scripts/lib/serve.js";
import { clipboard, field, press, pressIn, prints, scenario, settle, site } from "./harness.js";
import { illegibleTexts } from "./legibility.js";

/** Opens a course's page that has `code` far down, and gives `use` the frame. */
async function inCoursePage(page, code, use) {
  const folder = mkdtempSync(join(tmpdir(), "course-"));
  writeFileSync(join(folder, "index.html"), `<!doctype html><link rel="icon" href="data:,"><h1 style="height: 150vh">Week 3</h1>${code}`);
  const course = await serve(folder);
  try {
    assert.notEqual(new URL(course.url).origin, new URL(site.url).origin);
    await page.goto(course.url);
    const frame = await (await page.waitForSelector("iframe")).contentFrame();
    if (!/sandbox="(?![^"]*allow-scripts)/.test(code)) await frame.waitForSelector("main h1", { state: "attached" });
    await use(frame);
  } finally {
    course.close();
    rmSync(folder, { recursive: true });
  }
}

async function offeredCode(page) {
  await pressIn(page, "Share", "Embed in a course page");
  await press(page, "Copy the code");
  return clipboard(page);
}

async function scrollTo(page, frame) {
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await settle(frame);
}

scenario("the offered frame shows the view live, with a link to the full app in place of header and footer", async (page, open) => {
  await open("calculator?T=300K&p=3MPa&digits=9");
  await inCoursePage(page, await offeredCode(page), async (frame) => {
    await scrollTo(page, frame);
    // Table 5 of the standard.
    await prints(frame, "if97", "h", "115.331273");
    assert.equal(await frame.locator("header:not(main *), footer, nav").count(), 0);
    assert.deepEqual(await frame.evaluate(illegibleTexts), []);

    const steps = await page.evaluate(() => history.length);
    await field(frame, "Pressure").fill("80");
    await prints(frame, "if97", "h", "184.142828");
    await frame.waitForURL(/p=80.*embed=1/);
    assert.equal(await page.evaluate(() => history.length), steps);

    const [full] = await Promise.all([page.context().waitForEvent("page"), frame.getByRole("link", { name: "Open in the full Steamlab" }).click()]);
    await full.getByRole("button", { name: "Share" }).waitFor();
    await prints(full, "if97", "h", "184.142828");
    assert.doesNotMatch(full.url(), /embed/);
  });
});

scenario("a frame opens at its figure without scrolling the course's page, and stays a frame on other pages", async (page, open) => {
  await open("plots/al-hamdi?figure=map");
  await inCoursePage(page, await offeredCode(page), async (frame) => {
    await frame.locator("#figure-map").waitFor();
    assert.equal(await page.evaluate(() => scrollY), 0);
    await scrollTo(page, frame);
    await frame.waitForFunction(() => scrollY > 0);
    assert.ok(await frame.locator("#figure-map").evaluate((map) => map.getBoundingClientRect().bottom <= innerHeight));
    await frame.getByRole("link", { name: /^Next: / }).click();
    await frame.waitForURL((url) => !url.hash.includes("al-hamdi?") && url.hash.includes("embed=1"));
    await frame.evaluate(() => location.reload());
    await frame.getByRole("link", { name: "Open in the full Steamlab" }).waitFor();
    assert.equal(await frame.getByRole("button", { name: "Share" }).count(), 0);
  });
});

scenario("where storage and the clipboard are refused, a frame works and says what it cannot do", async (page) => {
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  await page.addInitScript(() => {
    const refusal = () => new DOMException("Refused", "SecurityError");
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get() { throw refusal(); } });
    }
    navigator.serviceWorker.register = () => Promise.reject(refusal());
    document.execCommand = () => false;
  });
  // The browser itself refuses the clipboard to a frame without `allow`.
  const code = `<iframe src="${site.url}#/fit/formula?embed=1" width="100%" height="720"></iframe>`;
  await inCoursePage(page, code, async (frame) => {
    await scrollTo(page, frame);
    await press(frame, "Save this formula");
    await frame.getByText(/storage is blocked/).waitFor();

    await frame.goto(`${site.url}#/tables?embed=1&from=100&to=110&step=10`);
    await press(frame, "Copy");
    // The saturation pressure at 100 °C.
    assert.match(await field(frame, "The text to copy").inputValue(), /^100\.000\t0\.101418\t/m);
    await press(frame, "Close");
    await frame.getByRole("dialog").waitFor({ state: "hidden" });
  });
  // The browser logs its refusal, and nothing else goes wrong.
  assert.deepEqual(faults.filter((fault) => !fault.includes("The Clipboard API has been blocked")), []);
}, { permissions: [], expectErrors: true });

const FLAGS = ["allow-scripts", "allow-same-origin", "allow-downloads", "allow-popups", "allow-modals"];

/** What the user tries in a sandbox without each flag, and what they then see. */
const WITHOUT = {
  "allow-scripts": async (frame) => {
    assert.match(await frame.locator("body").innerText(), /sandbox needs allow-scripts/);
    assert.equal(await frame.getByRole("link", { name: "in a tab of its own" }).evaluate((link) => link.href), site.url);
  },
  "allow-same-origin": async (frame) => {
    await press(frame, "Save this formula");
    await frame.getByText("lacks allow-same-origin").waitFor();
    await frame.getByRole("link", { name: "Plots", exact: true }).waitFor();
  },
  "allow-downloads": async (frame) => {
    await press(frame, "Save this formula");
    await press(frame, "Save formulas and lessons to a file");
    await frame.getByText("lacks allow-downloads").waitFor();
  },
  "allow-popups": async (frame) => {
    await frame.evaluate(() => (location.hash = "#/fit/formula?embed=1"));
    await frame.getByRole("link", { name: "Open in the full Steamlab" }).click();
    await frame.getByText("lacks allow-popups").waitFor();
  },
  "allow-modals": async (frame) => {
    await pressIn(frame, "Share", "Print");
    await frame.getByText("lacks allow-modals").waitFor();
  },
};

const sandboxed = (flags) => `<iframe src="${site.url}#/fit/formula" sandbox="${flags.join(" ")}" width="100%" height="720"></iframe>`;

// The browser logs each thing that it refuses.
for (const [missing, attempt] of Object.entries(WITHOUT)) {
  scenario(`a sandbox without ${missing} names it, and gives a link out`, (page) => inCoursePage(page, sandboxed(FLAGS.filter((flag) => flag !== missing)), async (frame) => {
    await page.locator("iframe").scrollIntoViewIfNeeded();
    await attempt(frame);
    if (missing !== "allow-scripts") assert.ok((await frame.locator(".notice a").innerText()).startsWith(site.url));
  }), { expectErrors: true });
}

scenario("a sandbox with the listed flags downloads, closes its dialogs and opens the full app", (page) => inCoursePage(page, sandboxed(FLAGS), async (frame) => {
  await scrollTo(page, frame);
  await pressIn(frame, "Share", "QR code");
  await press(frame, "Close");
  await frame.getByRole("dialog").waitFor({ state: "hidden" });
  await press(frame, "Save this formula");
  await Promise.all([page.waitForEvent("download"), press(frame, "Save formulas and lessons to a file")]);
  const [full] = await Promise.all([page.context().waitForEvent("page"), frame.locator(".notice a").click()]);
  await full.getByRole("heading", { name: "Your own formula" }).waitFor();
}));
