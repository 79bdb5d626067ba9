// Copies of the site that a test may change or switch off.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { writeServiceWorker } from "../../scripts/lib/package.js";
import { serve } from "../../scripts/lib/serve.js";

const RELEASE_1 = "tests/data/release-1";
const CODE_NAME = /\b(first|later|workbook)-\w+(?=\.(wasm|js))/g;

/** Serves a copy of this build. */
export async function withCopy(use) {
  const folder = mkdtempSync(join(tmpdir(), "steamlab-"));
  uploadThisBuild(folder);
  const server = await serve(folder, { base: "/copy/" });
  try {
    await use(folder, server);
  } finally {
    server.close();
    rmSync(folder, { recursive: true });
  }
}

export function uploadThisBuild(folder) {
  rmSync(folder, { recursive: true });
  cpSync("dist", folder, { recursive: true });
}

/** Replaces the copy by a stand-in for an earlier release, with that release's own scripts. */
export function uploadEarlierRelease(folder, number) {
  rmSync(folder, { recursive: true });
  // A later release's folder has only the files in which it differs from the first.
  for (const own of [RELEASE_1, `tests/data/release-${number}`]) cpSync(own, folder, { recursive: true });
  writeServiceWorker(folder, readFileSync(join(RELEASE_1, "service-worker.js"), "utf8"));
}

/** Makes the copy another release. As in a real one, its code has new names, and the old ones are gone. */
export function release(folder, title) {
  const renamed = (text) => text.replace(CODE_NAME, `$1-${title}`);
  for (const name of readdirSync(folder).filter((name) => /^(index\.html|workbook-.*\.js)$/.test(name))) {
    const text = renamed(readFileSync(join(folder, name), "utf8"));
    writeFileSync(join(folder, name), text.replace(/<html [^>]*>/, `<html data-packaged lang="en" data-release="${title}">`));
  }
  for (const name of readdirSync(folder)) renameSync(join(folder, name), join(folder, renamed(name)));
  writeServiceWorker(folder);
}

/** The title of the release that a page runs. */
export const running = (page) => page.evaluate(() => document.documentElement.dataset.release);
export const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
export const cacheNames = (page) => page.evaluate(() => caches.keys());

/** The worker drops the files of other releases a moment after the page has started. */
export async function assertOneReleaseStays(page) {
  for (let tries = 0; tries < 600 && (await cacheNames(page)).length > 1; tries++) await page.waitForTimeout(50);
  assert.equal((await cacheNames(page)).length, 1);
}

/**
 * An installed copy of the third release takes this build, which then works offline and in a frame.
 * @param tab has `goto`, `evaluate` and `waitFor`, so that any browser's driver will do
 */
export function updateThenGoOffline(tab) {
  return withCopy(async (folder, server) => {
    const visit = async (url) => {
      await tab.goto("about:blank");
      await tab.goto(url);
    };
    const waitForElement = (selector) => tab.waitFor((selector) => Boolean(document.querySelector(selector)), selector);
    const duty = 'data[data-property="duty"][value^="2565.53"]';

    uploadEarlierRelease(folder, 3);
    await visit(`${server.url}#/worksheets/exchanger`);
    await tab.waitFor(() => Boolean(navigator.serviceWorker.controller));
    uploadThisBuild(folder);
    await visit(`${server.url}#/worksheets/exchanger`);
    // With no tab left open, the new release may have taken over by itself.
    await waitForElement(".outdated, main h1");
    await tab.evaluate(() => void (document.querySelector(".outdated") && setTimeout(() => document.getElementById("update").click())));
    await waitForElement(duty);

    server.close();
    await visit(`${server.url}#/calculator?T=300K&p=3MPa`);
    await waitForElement('data[data-property="h"][value^="115.33127"]');
    await tab.evaluate(() => void document.body.appendChild(Object.assign(document.createElement("iframe"), { src: "index.html#/worksheets/exchanger?embed=1" })));
    await tab.waitFor((duty) => Boolean(document.querySelector("iframe").contentDocument?.querySelector(`.embedded ${duty}`)), duty);
  });
}
