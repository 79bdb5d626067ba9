// Serves one whole release from the cache. scripts/lib/package.js puts RELEASE in front of this.
/* global RELEASE */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Several copies of the site may share an origin, so each names its caches after its folder.
const PREFIX = `steamlab ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;

async function install() {
  // With the hashes, a half-uploaded release fails to install, and the old one stays.
  const requests = Object.entries(RELEASE.files).map(
    ([name, integrity]) => new Request(name, { cache: "no-cache", integrity }),
  );
  await (await caches.open(CACHE)).addAll(requests);
}

async function otherCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
}

/**
 * Only the tab that calls for this is known to run this release. Any other may still need the files of its own.
 * @param {string} caller that tab's id
 */
async function dropOtherReleases(caller) {
  const windows = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const hasCompany = windows.some((tab) => tab.id !== caller && tab.url.startsWith(worker.registration.scope));
  const others = await otherCaches();
  const hasSuccessor = worker.registration.installing ?? worker.registration.waiting;
  if (!hasCompany && !hasSuccessor) await Promise.all(others.map((name) => caches.delete(name)));
}

/** @param {Request} request */
async function respond(request) {
  const url = new URL(request.url);
  const name = url.origin + url.pathname.replace(/\/index\.html$/, "/");
  /** @param {string} cacheName */
  const cached = (cacheName) => caches.match(name, { cacheName, ignoreVary: true });
  // The files of code are named after their content, so a tab of another release gets just what it asks for.
  const ofAnotherRelease = async () => (await Promise.all((await otherCaches()).map(cached))).find(Boolean);
  return (await cached(CACHE)) ?? (await ofAnotherRelease()) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  const tab = /** @type {Client} */ (event.source);
  event.waitUntil(event.data === "started" ? dropOtherReleases(tab.id) : worker.skipWaiting());
});
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});
