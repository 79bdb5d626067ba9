// Finishes Trunk's output: the app's two parts, the one-file app, the service worker, and a report of the sizes.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, buildSync, transformSync } from "esbuild";
import { appParts, shrinkWorker } from "./wasm.js";

/** @typedef {Awaited<ReturnType<typeof appParts>>} Parts */

const SINGLE_FILE = "steamlab.html";
const WORKER = "service-worker.js";
/** What Trunk calls the files of the worker that opens workbooks. */
const WORKBOOK = { glue: "workbook.js", wasm: "workbook_bg.wasm", loader: "workbook_loader.js" };
const WORKBOOK_SCRIPT = /<script [^>]*id="?workbook-worker[^>]*><\/script>/;
/** Trunk's own copy of the app, which has not been cut and so cannot run. */
const UNCUT = /^steamlab-.*\.(js|wasm)$/;
const PRELOAD = /<link rel="?preload[^>]*>/;
const LOADER = /(?<=<script type="?module"?[^>]*>)[^]*?(?=<\/script>)/;
/** The oldest browsers with the `:has()` and the container queries that the layout needs. esbuild adds the prefixes that they want. */
const BROWSERS = ["chrome105", "firefox121", "safari16", "ios16"];
/** In bytes. A test holds the site to them. The first is never raised: new work goes into the later part. */
export const BUDGET = { firstLoad: 650_000, singleFile: 3_000_000 };

/**
 * Whether a file is fetched before the first result. The later part and the worker for workbooks are not.
 * @param {string} name
 */
export function isInFirstLoad(name) {
  return name !== SINGLE_FILE && !/^(later|workbook)-/.test(name);
}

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

/** @param {string} name */
function asset(name) {
  return fileURLToPath(new URL(`../../assets/${name}`, import.meta.url));
}

/**
 * Copies WebAssembly into the site under a name made from its content, so that no cache can pair it with another release.
 * @param {string} folder
 * @param {string} file
 * @param {string} stem
 * @returns {string} the name, without its ending
 */
function publish(folder, file, stem) {
  const name = `${stem}-${createHash("sha256").update(readFileSync(file)).digest("hex").slice(0, 16)}`;
  copyFileSync(file, join(folder, `${name}.wasm`));
  return name;
}

/**
 * A page with a loader, into which wasm-bindgen's glue is bundled. That saves a first visit one
 * request, and `file://` allows no imports.
 * @param {string} page
 * @param {string} loader
 */
async function withLoader(page, loader) {
  /** @type {import("esbuild").Plugin} The splitter's own module can load neither early nor from the one file. */
  const ourModule = { name: "later-part", setup: (bundler) => bundler.onResolve({ filter: /__wasm_split/ }, () => ({ path: asset("later-part.js") })) };
  const stdin = { contents: loader, resolveDir: asset("") };
  const { outputFiles } = await build({ stdin, plugins: [ourModule], bundle: true, minify: true, format: "esm", charset: "utf8", write: false });
  return replace(replace(page, /<link rel="?modulepreload[^>]*>/, ""), LOADER, outputFiles.map((file) => file.text).join(""));
}

/**
 * The script of the worker that opens workbooks.
 * @param {string} folder
 * @param {string} wasm an expression for its WebAssembly, or for the address of that
 */
function workbookScript(folder, wasm) {
  // Only an error that is thrown outside a promise reaches the page.
  const contents = `import { unpack } from "./unpack.js";
    ${readFileSync(join(folder, WORKBOOK.glue), "utf8")}
    wasm_bindgen({ module_or_path: ${wasm} }).catch((error) => setTimeout(() => { throw error; }));`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: asset("") }, bundle: true, minify: true, charset: "utf8", write: false });
  return outputFiles.map((file) => file.text).join("");
}

/**
 * @param {string} folder
 * @param {string} page
 */
function withHostedWorkbook(folder, page) {
  const name = publish(folder, join(folder, WORKBOOK.wasm), "workbook");
  writeFileSync(join(folder, `${name}.js`), workbookScript(folder, `"${name}.wasm"`));
  for (const unused of Object.values(WORKBOOK)) rmSync(join(folder, unused));
  return replace(page, WORKBOOK_SCRIPT, `<script type="text/plain" id="workbook-worker" data-src="${name}.js"></script>`);
}

/**
 * The page for a web server.
 * @param {string} folder
 * @param {string} page
 * @param {Parts} parts
 */
async function hosted(folder, page, parts) {
  const [first, later] = [publish(folder, parts.first, "first"), publish(folder, parts.later, "later")].map((name) => `./${name}.wasm`);
  const loader = `import * as bindings from ${JSON.stringify(parts.glue)};
    import { load } from "./loader.js";
    await load(bindings, ${JSON.stringify({ first, size: statSync(parts.first).size, later })});`;
  const preloading = replace(page, PRELOAD, `<link rel="preload" href="${first}" as="fetch" type="application/wasm" crossorigin>`);
  return replace(await withLoader(withHostedWorkbook(folder, preloading), loader), /<html /, "<html data-packaged ");
}

/**
 * Shows the advice that suits the one file, in place of that for the site.
 * @param {string} page
 */
function withFileAdvice(page) {
  const withoutSiteAdvice = replace(page, /<span data-only="?site"?>[^<]*<\/span>/g, "");
  return replace(withoutSiteAdvice, /<span data-only="?file"? hidden[^>]*>/g, "<span>");
}

/**
 * The whole app in one page.
 * @param {string} folder
 * @param {string} page
 * @param {Parts} parts
 */
async function singleFile(folder, page, parts) {
  // A lower memory level makes shorter blocks, which suit WebAssembly a little better.
  const packing = { level: 9, memLevel: 7 };
  /** @param {string} file */
  const unpacked = (file) => `unpack("${gzipSync(readFileSync(file), packing).toString("base64")}")`;
  const loader = `import init from ${JSON.stringify(parts.glue)};
    import { connect } from "./later-part.js";
    import { unpack } from "./unpack.js";
    const started = init({ module_or_path: ${unpacked(parts.first)} });
    connect(started, () => WebAssembly.compile(${unpacked(parts.later)}));
    await started;`;
  const worker = `<script type="text/plain" id="workbook-worker">${workbookScript(folder, unpacked(join(folder, WORKBOOK.wasm)))}</script>`;
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${readFileSync(asset("icon.svg"), "base64")}">`;
  const whole = await withLoader(withFileAdvice(page), loader);
  return replace(replace(whole, /<link [^>]*>/g, ""), WORKBOOK_SCRIPT, icon + worker);
}

/**
 * Writes the service worker for the files as they now are.
 * @param {string} folder
 * @param {string} source the worker's code
 */
export function writeServiceWorker(folder, source = readFileSync(asset(WORKER), "utf8")) {
  /** @param {Buffer | string} bytes */
  const hash = (bytes) => createHash("sha256").update(bytes).digest("base64");
  const files = Object.fromEntries(
    siteFiles(folder).map((name) => [name === "index.html" ? "./" : name, `sha256-${hash(readFileSync(join(folder, name)))}`]),
  );
  const release = { id: hash(JSON.stringify(files) + source), files };
  writeFileSync(join(folder, WORKER), `const RELEASE = ${JSON.stringify(release)};\n${source}`);
}

/**
 * Minifies the page's own styles and script.
 * @param {string} page
 */
function minified(page) {
  return page.replace(/(?<=<(style|script)>)[^]*?(?=<\/\1>)/g, (code, tag) => {
    return transformSync(code, { loader: tag === "style" ? "css" : "js", minify: true, charset: "utf8", target: tag === "style" ? BROWSERS : [] }).code;
  });
}

/** @param {string} folder */
async function main(folder) {
  const { target_directory: target } = JSON.parse(execFileSync("cargo", ["metadata", "--no-deps", "--format-version=1"], { encoding: "utf8" }));
  const [parts] = await Promise.all([appParts(target), shrinkWorker(target, join(folder, WORKBOOK.wasm))]);
  for (const name of siteFiles(folder).filter((name) => UNCUT.test(name))) rmSync(join(folder, name));
  const index = join(folder, "index.html");
  const page = minified(readFileSync(index, "utf8"));
  const single = await singleFile(folder, page, parts);
  writeFileSync(join(folder, SINGLE_FILE), single);
  writeFileSync(index, await hosted(folder, page, parts));
  writeServiceWorker(folder);

  /** @param {number} bytes */
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1).padStart(8)} kB`;
  let firstLoad = 0;
  for (const name of [...siteFiles(folder), WORKER]) {
    const bytes = readFileSync(join(folder, name));
    const gzipped = gzipSync(bytes).length;
    if (isInFirstLoad(name)) firstLoad += gzipped;
    console.log(`${name.padEnd(40)}${kilobytes(bytes.length)}${kilobytes(gzipped)} gzipped`);
  }
  const singleSize = Buffer.byteLength(single);
  console.log(`${"First load, gzipped".padEnd(40)}${kilobytes(firstLoad)} of at most${kilobytes(BUDGET.firstLoad)}`);
  console.log(`${SINGLE_FILE.padEnd(40)}${kilobytes(singleSize)} of at most${kilobytes(BUDGET.singleFile)}`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await main(process.argv[2] ?? "dist");
