/** What scripts/lib/package.js puts in front of the service worker: each file with its hash. */
declare const RELEASE: { id: string; files: Record<string, string> };
