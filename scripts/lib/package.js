// Finishes Trunk's output: the one-file app, the service worker, and a report of the sizes.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";

const SINGLE_FILE = "steamlab.html";
const WORKER = "service-worker.js";
/** In bytes. A test holds the site to them. */
export const BUDGET = { firstLoad: 400_000, singleFile: 1_500_000 };

/**
 * Replaces what must be there, so that a change in Trunk's output cannot pass unnoticed.
 * @param {string} text
 * @param {RegExp} pattern
 * @param {string} replacement
 */
function replace(text, pattern, replacement) {
  if (text.search(pattern) < 0) throw new Error(`${pattern} is not in Trunk's output`);
  return text.replace(pattern, () => replacement);
}

/**
 * @param {string} folder
 * @returns {string[]} the files that a first visit loads or caches
 */
function siteFiles(folder) {
  return readdirSync(folder).filter((name) => ![SINGLE_FILE, WORKER].includes(name) && !name.startsWith(".")).sort();
}

/**
 * The whole app in one page. `file://` allows no imports or fetches of other files.
 * @param {string} folder
 */
function singleFile(folder) {
  /** @param {string} ending */
  const read = (ending) => readFileSync(join(folder, siteFiles(folder).find((name) => name.endsWith(ending)) ?? ending));
  const glue = read(".js").toString("base64");
  const wasm = gzipSync(read(".wasm"), { level: 9 }).toString("base64");
  const loader = `<script type="module">
    const { default: init } = await import("data:text/javascript;base64,${glue}");
    const packed = new Blob([Uint8Array.from(atob("${wasm}"), (letter) => letter.charCodeAt(0))]);
    const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")));
    await init({ module_or_path: await unpacked.arrayBuffer() });
  </script>`;
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${read(".svg").toString("base64")}">`;
  const page = replace(read("index.html").toString(), /<link [^>]*>/g, "");
  return replace(page, /<script type="?module"?[^>]*>[^]*?<\/script>/, icon + loader);
}

/**
 * Writes the service worker for the files as they now are. Trunk names files before wasm-opt has
 * run, so only their final bytes tell one release from another.
 * @param {string} folder
 */
export function writeServiceWorker(folder) {
  /** @param {Buffer | string} bytes */
  const hash = (bytes) => createHash("sha256").update(bytes).digest("base64");
  const files = Object.fromEntries(
    siteFiles(folder).map((name) => [name === "index.html" ? "./" : name, `sha256-${hash(readFileSync(join(folder, name)))}`]),
  );
  const source = readFileSync(new URL(`../../assets/${WORKER}`, import.meta.url), "utf8");
  const release = { id: hash(JSON.stringify(files) + source), files };
  writeFileSync(join(folder, WORKER), `const RELEASE = ${JSON.stringify(release)};\n${source}`);
}

/**
 * Minifies the glue, and the page's own styles and script. Trunk's minifier cannot read the glue.
 * @param {string} folder
 */
function minify(folder) {
  for (const name of siteFiles(folder).filter((name) => /\.(js|html)$/.test(name))) {
    const text = readFileSync(join(folder, name), "utf8");
    /** @type {(code: string, loader: "css" | "js") => string} */
    const squeeze = (code, loader) => transformSync(code, { loader, minify: true, charset: "utf8" }).code;
    const page = () => text.replace(/(?<=<(style|script)>)[^]*?(?=<\/\1>)/g, (code, tag) => squeeze(code, tag === "style" ? "css" : "js"));
    writeFileSync(join(folder, name), name.endsWith(".js") ? transformSync(text, { minify: true, format: "esm" }).code : page());
  }
}

/** @param {string} folder */
function main(folder) {
  minify(folder);
  const single = singleFile(folder);
  writeFileSync(join(folder, SINGLE_FILE), single);
  const index = join(folder, "index.html");
  writeFileSync(index, replace(readFileSync(index, "utf8"), /<html /, "<html data-packaged "));
  writeServiceWorker(folder);

  /** @param {number} bytes */
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1).padStart(8)} kB`;
  let firstLoad = 0;
  for (const name of [...siteFiles(folder), WORKER]) {
    const bytes = readFileSync(join(folder, name));
    const gzipped = gzipSync(bytes).length;
    firstLoad += gzipped;
    console.log(`${name.padEnd(40)}${kilobytes(bytes.length)}${kilobytes(gzipped)} gzipped`);
  }
  const singleSize = Buffer.byteLength(single);
  console.log(`${"First load, gzipped".padEnd(40)}${kilobytes(firstLoad)} of at most${kilobytes(BUDGET.firstLoad)}`);
  console.log(`${SINGLE_FILE.padEnd(40)}${kilobytes(singleSize)} of at most${kilobytes(BUDGET.singleFile)}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) main(process.argv[2] ?? "dist");
