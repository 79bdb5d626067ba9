// An installed copy of an earlier release meets this build.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { assertOneReleaseStays, cacheNames, controlled, uploadEarlierRelease, uploadThisBuild, withCopy } from "./copies.js";
import { datum, open, press, pressIn, prints, scenario, settle } from "./harness.js";

const [STORAGE_1, STORAGE_2, STORAGE_3] = [1, 2, 3].map((release) => JSON.parse(readFileSync(`tests/data/release-${release}/storage.json`, "utf8")));
const STATE = "calculator?T=240&p=1";

/** Installs an earlier release with its stored data, and then puts this build on the server. */
function withNewReleaseUploaded(page, release, storage, use) {
  return withCopy(async (folder, server) => {
    uploadEarlierRelease(folder, release);
    await page.goto(`${server.url}#/${STATE}`);
    await controlled(page);
    await page.evaluate((stored) => Object.assign(localStorage, stored), storage);
    uploadThisBuild(folder);
    await page.reload();
    await page.getByText("A new release of Steamlab is ready").waitFor();
    await use(server);
  });
}

async function assertStored(page, storage) {
  for (const [key, text] of Object.entries(storage)) {
    assert.equal(await page.evaluate((key) => localStorage.getItem(key), key), text);
  }
}

/** The ids are those that the first release gave. */
async function assertDataIsWhole(page) {
  await prints(page, "user-626ee359", "hfg", "1762.4"); // 2924 − 4.84 × 240
  await prints(page, "user-78112e18", "v", "0.236832"); // 0.000461526 × 513.15 / 1
  assert.match(await page.locator("main").textContent(), /Línea <i>/);
  // 240 °C in US units, with nine digits.
  assert.equal(await datum(page, "if97", "T").textContent(), "464.000000");
  await assertStored(page, STORAGE_1);
}

scenario("the first release updates to this one, which works offline with the stored data whole", (page) => withNewReleaseUploaded(page, 1, STORAGE_1, async (server) => {
  const [oldCache] = await cacheNames(page);
  await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
  await assertDataIsWhole(page);
  await assertOneReleaseStays(page);
  assert.deepEqual((await cacheNames(page)).map((name) => name === oldCache), [false]);

  server.close();
  await page.goto("about:blank");
  await open(page, STATE, server.url);
  await assertDataIsWhole(page);
}));

/** For each view of the second release's lesson, words of the figure or table that it showed there. */
const SHOWN_2 = [
  "Enthalpy h at 3 MPa",
  "Latent heat hfg at saturation",
  "Wet steam",
  "Where it can be trusted: error in h",
  "Calculated against observed",
  "The formula closest to IF97 in v",
  "p–h diagram of water",
  "Superheated steam (IAPWS-IF97)",
  "The properties at the three states",
  "Heat for the whole mass",
  "Error against T",
  "Al-Janabi: observed and calculated hg",
];

/** The same for the third release's. Its views have the keys that were new in it. */
const SHOWN_3 = [
  "1064.25",
  "233.08",
  "Use Huang",
  "The shortest formula for v",
  "0.646643",
  "The path on the h–s diagram",
  "27.5196",
  "Heat for the whole mass",
  "T–s diagram of water",
  "83.9116",
  "3076.74",
  "Saturated ice and vapour",
];

async function assertLessonShows(page, storage, shown) {
  await pressIn(page, "Present", "Lessons");
  await press(page, "Start");
  const [{ views }] = JSON.parse(storage["steamlab.lessons"]).lessons;
  assert.equal(views.length, shown.length);
  for (const [index, { caption }] of views.entries()) {
    await page.locator(".slide-bar").getByText(caption).waitFor();
    await settle(page);
    const text = await page.locator(".slide").innerText();
    assert.ok(text.includes(shown[index]), `${caption} shows: ${text}`);
    const parts = Number(text.match(/part 1 of (\d+)/)?.[1] ?? 1);
    for (let part = 2; part <= parts; part++) {
      await page.keyboard.press("PageDown");
      await page.getByText(`part ${part} of ${parts}`).waitFor();
    }
    await page.keyboard.press("PageDown");
  }
}

for (const [release, storage, shown] of [[2, STORAGE_2, SHOWN_2], [3, STORAGE_3, SHOWN_3]]) {
  scenario(`release ${release} updates to this one, and its lesson shows on slides what it showed`, (page) => withNewReleaseUploaded(page, release, storage, async (server) => {
    await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
    await prints(page, "user-626ee359", "hfg", "1762.4");
    server.close();
    await assertLessonShows(page, storage, shown);
    await assertStored(page, storage);
  }));
}
