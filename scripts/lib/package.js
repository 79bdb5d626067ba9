// Finishes Trunk's output: the one-file app, the service worker, and a report of the sizes.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync, transformSync } from "esbuild";

const SINGLE_FILE = "steamlab.html";
const WORKER = "service-worker.js";
/** What Trunk calls the files of the worker that opens workbooks. */
const WORKBOOK = { glue: "workbook.js", wasm: "workbook_bg.wasm", loader: "workbook_loader.js" };
const WORKBOOK_SCRIPT = /<script [^>]*id="?workbook-worker[^>]*><\/script>/;
const LOADER = /(?<=<script type="?module"?[^>]*>)[^]*?(?=<\/script>)/;
/** The oldest browsers with the `:has()` and the container queries that the layout needs. esbuild adds the prefixes that they want. */
const BROWSERS = ["chrome105", "firefox121", "safari16", "ios16"];
/** In bytes. A test holds the site to them. The first load misses its target: see docs/performance.md. */
export const BUDGET = { firstLoad: 1_090_000, singleFile: 3_000_000 };

/**
 * Whether a file is fetched before the first result. The worker for workbooks comes later.
 * @param {string} name
 */
export function isInFirstLoad(name) {
  return name !== SINGLE_FILE && !name.includes("workbook");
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

/**
 * @param {string} folder
 * @param {string} ending
 */
function named(folder, ending) {
  return siteFiles(folder).find((name) => isInFirstLoad(name) && name.endsWith(ending)) ?? ending;
}

/**
 * @param {string} name
 * @returns {string} its path in quotes, for an import
 */
function assetPath(name) {
  return JSON.stringify(fileURLToPath(new URL(`../../assets/${name}`, import.meta.url)));
}

/**
 * A page with a loader, into which wasm-bindgen's glue is bundled. That saves a first visit one
 * request, and `file://` allows no imports.
 * @param {string} folder
 * @param {string} page
 * @param {string} loader
 */
function withLoader(folder, page, loader) {
  const stdin = { contents: loader, resolveDir: resolve(folder) };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", charset: "utf8", write: false });
  return replace(replace(page, /<link rel="?modulepreload[^>]*>/, ""), LOADER, outputFiles.map((file) => file.text).join(""));
}

/**
 * The script of the worker that opens workbooks.
 * @param {string} folder
 * @param {string} wasm an expression for its WebAssembly, or for the address of that
 */
function workbookScript(folder, wasm) {
  // Only an error that is thrown outside a promise reaches the page.
  const contents = `import { unpack } from ${assetPath("unpack.js")};
    ${readFileSync(join(folder, WORKBOOK.glue), "utf8")}
    wasm_bindgen({ module_or_path: ${wasm} }).catch((error) => setTimeout(() => { throw error; }));`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: resolve(folder) }, bundle: true, minify: true, charset: "utf8", write: false });
  return outputFiles.map((file) => file.text).join("");
}

/**
 * Names the worker's files after their content, so that no cache can pair them with another release.
 * @param {string} folder
 * @param {string} page
 */
function withHostedWorkbook(folder, page) {
  const hash = createHash("sha256").update(readFileSync(join(folder, WORKBOOK.wasm))).digest("hex");
  const name = `workbook-${hash.slice(0, 16)}`;
  writeFileSync(join(folder, `${name}.js`), workbookScript(folder, `"${name}.wasm"`));
  renameSync(join(folder, WORKBOOK.wasm), join(folder, `${name}.wasm`));
  for (const unused of [WORKBOOK.glue, WORKBOOK.loader]) rmSync(join(folder, unused));
  return replace(page, WORKBOOK_SCRIPT, `<script type="text/plain" id="workbook-worker" data-src="${name}.js"></script>`);
}

/**
 * The page for a web server.
 * @param {string} folder
 * @param {string} page
 */
function hosted(folder, page) {
  const wasm = named(folder, ".wasm");
  const loader = `import * as bindings from "./${named(folder, ".js")}";
    import { load } from ${assetPath("loader.js")};
    await load(bindings, "./${wasm}", ${statSync(join(folder, wasm)).size});`;
  return replace(withLoader(folder, withHostedWorkbook(folder, page), loader), /<html /, "<html data-packaged ");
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
 */
function singleFile(folder, page) {
  // A lower memory level makes shorter blocks, which suit WebAssembly a little better.
  const packing = { level: 9, memLevel: 7 };
  /** @param {string} name */
  const unpacked = (name) => `unpack("${gzipSync(readFileSync(join(folder, name)), packing).toString("base64")}")`;
  const loader = `import init from "./${named(folder, ".js")}";
    import { unpack } from ${assetPath("unpack.js")};
    await init({ module_or_path: ${unpacked(named(folder, ".wasm"))} });`;
  const worker = `<script type="text/plain" id="workbook-worker">${workbookScript(folder, unpacked(WORKBOOK.wasm))}</script>`;
  const icon = `<link rel="icon" href="data:image/svg+xml;base64,${readFileSync(join(folder, named(folder, ".svg")), "base64")}">`;
  const whole = withLoader(folder, withFileAdvice(page), loader);
  return replace(replace(whole, /<link [^>]*>/g, ""), WORKBOOK_SCRIPT, icon + worker);
}

/**
 * Writes the service worker for the files as they now are. Trunk names files before wasm-opt has
 * run, so only their final bytes tell one release from another.
 * @param {string} folder
 * @param {string} source the worker's code
 */
export function writeServiceWorker(folder, source = readFileSync(new URL(`../../assets/${WORKER}`, import.meta.url), "utf8")) {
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
function main(folder) {
  const index = join(folder, "index.html");
  const page = minified(readFileSync(index, "utf8"));
  const single = singleFile(folder, page);
  writeFileSync(join(folder, SINGLE_FILE), single);
  writeFileSync(index, hosted(folder, page));
  rmSync(join(folder, named(folder, ".js")));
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

if (process.argv[1] === fileURLToPath(import.meta.url)) main(process.argv[2] ?? "dist");
