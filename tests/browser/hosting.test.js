import assert from "node:assert/strict";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { BUDGET, isInFirstLoad } from "../../scripts/lib/package.js";
import { assertOneReleaseStays, controlled, release, running, withCopy } from "./copies.js";
import { PAGES, alertText, field, open, prefer, press, pressIn, prints, reference, scenario, site } from "./harness.js";

const ONE_FILE = pathToFileURL(resolve("dist/steamlab.html")).href;

test("the site is within its size budget", () => {
  const files = readdirSync("dist").filter(isInFirstLoad);
  const firstLoad = files.reduce((sum, name) => sum + gzipSync(readFileSync(join("dist", name))).length, 0);
  assert.ok(firstLoad <= BUDGET.firstLoad, `${firstLoad} bytes`);
  assert.ok(statSync("dist/steamlab.html").size <= BUDGET.singleFile);
});

scenario("after one visit every page works with the server gone", (page) => withCopy(async (_, server) => {
  await open(page, "", server.url);
  await controlled(page);
  server.close();
  for (const hash of PAGES) {
    await page.goto("about:blank");
    await open(page, hash, server.url);
  }
  await open(page, "calculator?T=300K&p=3MPa", `${server.url}index.html?from=course`);
  await prints(page, "if97", "h", "115.331273");
}));

scenario("the app can be installed", async (page, open) => {
  await open("");
  await controlled(page);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  assert.deepEqual(errors, []);
  for (const { src, sizes } of JSON.parse(data).icons) {
    const png = await (await page.request.get(site.url + src)).body();
    assert.equal(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, sizes);
  }
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  assert.deepEqual(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"), []);
}, { needsWholeBrowser: true });

scenario("a new release is offered, and taken whole", (page) => withCopy(async (folder, server) => {
  release(folder, "old");
  await open(page, "calculator?T=300K&p=3MPa", server.url);
  await controlled(page);
  release(folder, "new");
  await page.reload();
  await page.getByText("A new release of Steamlab is ready").waitFor();
  assert.equal(await running(page), "old");
  await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
  assert.equal(await running(page), "new");
  await prints(page, "if97", "h", "115.331273");
  await assertOneReleaseStays(page);
}));

scenario("a first visit offers no update, even with the news of its worker in the order of a busy WebKit", async (page, open) => {
  await page.addInitScript(() => {
    const registration = Object.assign(new EventTarget(), { installing: new EventTarget() });
    const container = Object.assign(new EventTarget(), { register: async () => registration, registration });
    Object.defineProperty(navigator, "serviceWorker", { value: container });
  });
  await open("");
  await page.evaluate(() => {
    const container = navigator.serviceWorker;
    const worker = container.registration.installing;
    container.controller = container.registration.waiting = worker;
    worker.dispatchEvent(new Event("statechange"));
    container.dispatchEvent(new Event("controllerchange"));
  });
  assert.equal(await page.getByText("A new release").isVisible(), false);
});

scenario("a half-uploaded release is not taken", (page) => withCopy(async (folder, server) => {
  release(folder, "old");
  await open(page, "", server.url);
  await controlled(page);
  release(folder, "new");
  writeFileSync(join(folder, readdirSync(folder).find((name) => name.endsWith(".wasm"))), "cut short");
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    while (worker?.state === "installing") await new Promise((resolve) => (worker.onstatechange = resolve));
    return worker?.state ?? (registration.waiting ? "installed" : "redundant");
  });
  assert.equal(outcome, "redundant");
  await page.reload();
  await prints(page, "if97", "v", "0.257979");
  assert.equal(await running(page), "old");
}), { expectErrors: true });

scenario("the one file is offered, and works from file:// with its links", async (page) => {
  await open(page, "");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link", { name: "one file" }).click()]);
  assert.ok(readFileSync(await download.path()).equals(readFileSync("dist/steamlab.html")));

  const requests = [];
  page.on("request", (request) => !/^(data|blob):|steamlab\.html/.test(request.url()) && requests.push(request.url()));
  await open(page, "calculator?T=300K&p=3MPa", ONE_FILE);
  await prints(page, "if97", "h", "115.331273");
  await field(page, "Temperature").fill("500K");
  await page.waitForURL(/T=500K/);
  await page.getByRole("link", { name: "Fit", exact: true }).click();
  await prints(page, "fit", "aape", reference("AAPE of al_janabi u, refitted"));
  await pressIn(page, "Share", "QR code");
  await page.getByText("a file on this computer").waitFor();
  assert.deepEqual(requests, []);
});

scenario("the one file needs no DecompressionStream, which older Safari lacks", async (page) => {
  await page.addInitScript(() => delete window.DecompressionStream);
  await open(page, "calculator?T=300K&p=3MPa", ONE_FILE);
  await prints(page, "if97", "h", "115.331273");
});

scenario("a one file that cannot start does not advise opening the one file", async (page) => {
  await page.addInitScript(() => (WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError())));
  await page.goto(ONE_FILE);
  await page.getByText("this browser too old").waitFor();
  assert.doesNotMatch(await page.locator("body").innerText(), /steamlab\.html|connection/);
}, { expectErrors: true });

scenario("in a preview that runs no script, the one file says what to do on an iPhone", async (page) => {
  await page.goto(ONE_FILE);
  const text = await page.locator("body").innerText();
  assert.match(text, /iPhone.*use the Steamlab website/);
  assert.doesNotMatch(text, /Please switch it on/);
}, { javaScriptEnabled: false });

test("the styles have the prefixes that Safari needs", () => {
  for (const name of ["index.html", "steamlab.html"]) {
    const page = readFileSync(join("dist", name), "utf8");
    for (const property of ["user-select", "text-size-adjust"]) {
      const count = (prefix) => page.match(new RegExp(`[{;]${prefix}${property}:`, "g"))?.length;
      assert.ok(count("-webkit-") >= count(""), `${property} in ${name}`);
    }
  }
});

/** Refuses history writes as older Safari does: beyond 100 in 30 s, and here also on demand. */
function limitHistory() {
  const times = [];
  window.refusals = 0;
  for (const name of ["pushState", "replaceState"]) {
    const write = history[name].bind(history);
    history[name] = (...args) => {
      if (window.isRefusing || times.filter((time) => performance.now() - time < 30_000).length >= 100) {
        window.refusals += 1;
        throw new DOMException("Too many writes", "SecurityError");
      }
      times.push(performance.now());
      write(...args);
    };
  }
}

scenario("the address catches up after a refused write, and goes on following", async (page, open) => {
  await page.addInitScript(limitHistory);
  await open("calculator?T=300K&p=3MPa");
  await page.evaluate(() => (window.isRefusing = true));
  await field(page, "Temperature").fill("400K");
  await page.waitForFunction(() => window.refusals > 0);
  await page.evaluate(() => (window.isRefusing = false));
  await page.waitForURL(/T=400K/);
  await field(page, "Temperature").fill("500K");
  await page.waitForURL(/T=500K/);
});

scenario("a long run of edits stays within older Safari's limit on writes", async (page, open) => {
  await page.clock.install();
  await page.addInitScript(limitHistory);
  await open("calculator?T=300K&p=3MPa");
  // The clock is the test's own, so a slow machine sees the same pace of edits.
  await page.clock.pauseAt(Date.now() + 60_000);
  for (let t = 301; t <= 460; t++) {
    await field(page, "Temperature").fill(`${t}K`);
    await page.clock.fastForward(150);
  }
  await page.clock.resume();
  await page.waitForURL(/T=460K/);
  assert.equal(await page.evaluate(() => window.refusals), 0);
});

scenario("without JavaScript the page says so", async (page) => {
  await page.goto(site.url);
  assert.match(await page.locator("body").innerText(), /^Steamlab computes in your browser, and needs JavaScript for that. Please switch it on. If this is a frame[^\n]*\s+Open Steamlab in a tab[^\n]*$/);
}, { javaScriptEnabled: false });

scenario("without WebAssembly the page says so", async (page) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.url);
  assert.match(await page.locator("body").innerText(), /^Steamlab needs WebAssembly[^\n]*$/);
}, { expectErrors: true });

scenario("the page says that it is loading, and that loading failed", async (page) => {
  let markSeen;
  const seen = new Promise((resolve) => (markSeen = resolve));
  await page.route("**/*.wasm", (route) => seen.then(() => route.abort()));
  await page.goto(site.url, { waitUntil: "commit" });
  await page.getByText("Steamlab is loading").waitFor();
  markSeen();
  await page.getByText("could not be loaded").waitFor();
}, { expectErrors: true });

scenario("a trap in the WebAssembly is reported, another script's error is not, and a reload brings back what was typed", async (page, open) => {
  const message = page.getByText("Steamlab has stopped");
  const throwInPage = (action) => Promise.all([page.waitForEvent("pageerror"), page.evaluate(action)]);
  await open("calculator?T=300K&p=3MPa&digits=9");
  await throwInPage(() => setTimeout(() => { throw new Error("An extension's fault"); }));
  assert.ok(await message.isHidden());
  await throwInPage(() => setTimeout(() => { throw new WebAssembly.RuntimeError("Out of bounds memory access"); }));
  await message.waitFor();
  await page.reload();
  // Table 5 of the standard.
  await prints(page, "if97", "h", "115.331273");
  assert.ok(await message.isHidden());
}, { expectErrors: true });

scenario("while the app loads, its header and a progress bar are there", async (page) => {
  const links = () => page.locator("header :is(.brand, nav a)").evaluateAll((all) => all.map((link) => [link.textContent, link.hash]));
  let markSeen;
  const seen = new Promise((resolve) => (markSeen = resolve));
  await page.route("**/*.wasm", (route) => seen.then(() => route.continue()));
  await page.goto(site.url, { waitUntil: "commit" });
  const bar = await page.getByRole("progressbar", { name: "Steamlab is loading" }).elementHandle();
  const before = await links();
  markSeen();
  await prints(page, "if97", "v", "0.257979");
  assert.deepEqual(await links(), before);
  await page.waitForFunction((bar) => bar.value === 1 && !bar.isConnected, bar);
});

for (const [name, sabotage] of Object.entries({
  blocked: () => ["localStorage", "sessionStorage"].forEach((name) => Object.defineProperty(window, name, { get: () => { throw new DOMException("no", "SecurityError"); } })),
  full: () => (Storage.prototype.setItem = () => { throw new DOMException("no", "QuotaExceededError"); }),
})) {
  scenario(`${name} storage does not stop the app`, async (page, open) => {
    await page.addInitScript(sabotage);
    await open("fit/formula");
    await prefer(page, "Digits", "4");
    await press(page, "Save this formula");
    await page.getByText("storage is blocked or full").waitFor();
    await page.getByRole("link", { name: "Calculator" }).click();
    await page.getByText("The tab of saturation has your “My formula”.").waitFor();
    await press(page, "At saturation");
    await page.getByRole("row", { name: "My formula" }).waitFor();
  });
}

scenario("mangled links do not stop the app", async (page, open) => {
  for (const hash of [
    "calculator?T=%E0%A4%A&p=%&&=&units=cubits&digits=99&pick=7&open=x",
    "calculator?formulas=%7B%22version%22%3A1%2C%22formulas%22%3A%5B%7B%7D%5D%7D",
    "plots/al-hamdi?property=zz&zoom-map=1_1_NaN_2&zoom-parity=9_1_5_-5&hide-map=%00&T=1e999",
    "plots/al-hamdi?zoom-map=-1e300_1e300_1e-300_1e300&zoom-values=-1e90_1e90_0_1",
    "diagrams?diagram=xy&pin1=&pin2=T%3D%3B%3B&T=1e300",
    "tables?table=9&step=1e-320&pressures=;;",
    "worksheets/none?x=1",
    "fit/formula?text=((((&property=T&N=-1",
    "////?#?",
  ]) {
    await open(hash);
    assert.doesNotMatch(await page.locator("body").innerText(), /NaN|Infinity|undefined|has stopped/, hash);
  }
  await open("nowhere");
  assert.match(await alertText(page), /no page/);
  for (const hash of ["tables/none", "fit/none", "plots/none", "tables?table=none", "fit?model=none", "diagrams?diagram=none"]) {
    await open(hash);
    await page.getByRole("alert").waitFor();
    assert.equal(await page.locator("data, canvas, math").count(), 0, hash);
  }
});
