// Downloads and starts the hosted app. The build bundles this into the page.
import { connect } from "./later-part.js";

/** How long a download of the later part may bring nothing before it counts as failed, in milliseconds. */
const PATIENCE = 20_000;
/** How long the first part holds back for a later one that the link needs, in milliseconds. */
const GRACE = 200;

/**
 * Reads along with a download, which is reported by the copy that is being compiled if it breaks.
 * @param {Response} response
 * @param {(received: number) => void} report is told the bytes so far
 */
async function follow(response, report) {
  const reader = response.clone().body?.getReader();
  let received = 0;
  while (reader) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) return;
    report((received += value.length));
  }
}

/** @param {Response} response */
async function compile(response) {
  // A browser compiles while it downloads only if the host names the type.
  const isNamed = response.headers.get("Content-Type") === "application/wasm";
  return isNamed ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {string} file
 * @param {RequestCache} cache
 */
async function downloadPatiently(file, cache) {
  const stopper = new AbortController();
  const stopSoon = () => window.setTimeout(() => stopper.abort(), PATIENCE);
  let timer = stopSoon();
  const response = await fetch(file, { cache, signal: stopper.signal });
  const keepWaiting = () => {
    clearTimeout(timer);
    timer = stopSoon();
  };
  void follow(response, keepWaiting).then(() => clearTimeout(timer));
  return compile(response);
}

/** Whether the link needs more than the calculator. A lesson may start on any page. */
function leadsElsewhere() {
  return !/^#?\/*(calculator)?\/*(\?|$)/i.test(location.hash) || /[?&]lesson=/.test(location.hash);
}

/**
 * @param {{ default: (options: { module_or_path: WebAssembly.Module }) => Promise<WebAssembly.Exports> }} bindings wasm-bindgen's glue
 * @param {{ first: string, size: number, later: string }} files `size` is that of the first, which a compressed response does not tell
 */
export async function load(bindings, { first, size, later }) {
  // A sandbox without allow-same-origin may fetch nothing from most hosts, but it may show the one file.
  if (origin === "null" && location.protocol !== "file:") return location.replace(`steamlab.html${location.hash}`);
  const early = leadsElsewhere() ? downloadPatiently(later, "default") : undefined;
  // The app hears of a failure when it asks for the part.
  const earlyOutcome = early?.catch(() => {});
  let attempts = 0;
  // A failure may have been cached.
  const compileLater = () => (attempts++ === 0 ? (early ?? downloadPatiently(later, "default")) : downloadPatiently(later, "reload"));

  const response = await fetch(first);
  const bar = document.querySelector("progress");
  void follow(response, (received) => bar && (bar.value = received / size));
  const module = await compile(response);
  // Painting the wait would only delay a page that is nearly there.
  if (early) await Promise.race([earlyOutcome, new Promise((resolve) => setTimeout(resolve, GRACE))]);
  const started = bindings.default({ module_or_path: module });
  connect(started, compileLater);
  await started;
  // Trunk's own loader does the same.
  Object.assign(window, { wasmBindings: bindings });
  dispatchEvent(new Event("TrunkApplicationStarted"));
}
