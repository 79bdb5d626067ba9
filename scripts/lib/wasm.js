// Cuts the linked app into its two parts, and makes each piece of WebAssembly small.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const run = promisify(execFile);
const SMALL = ["-Oz", "--enable-bulk-memory", "--enable-nontrapping-float-to-int", "--strip-producers"];
/** Together these save about 1 % after gzip. */
const FOR_GZIP = ["--low-memory-unused", "--one-caller-inline-max-function-size=40", "--skip-pass=merge-similar-functions", "--reorder-functions-by-name"];

/**
 * Has `make` fill a folder, unless it has done so from the same input with the same tools.
 * @param {string} folder
 * @param {string} input
 * @param {() => Promise<unknown>} make
 */
async function once(folder, input, make) {
  const sources = [input, fileURLToPath(import.meta.url), "package-lock.json", "scripts/lib/setup.sh"];
  const hash = sources.reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256")).digest("hex");
  const stamp = join(folder, `made-from-${hash}`);
  if (existsSync(stamp)) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await make();
  writeFileSync(stamp, "");
}

/**
 * @param {string} target Cargo's target folder
 * @returns the paths of wasm-bindgen's glue and of the two parts
 */
export async function appParts(target) {
  const linked = join(target, "wasm32-unknown-unknown/web/steamlab.wasm");
  const [folder, cut] = [join(target, "site/app"), join(target, "site/app/cut")];
  const parts = { glue: join(folder, "steamlab.js"), first: join(folder, "first.wasm"), later: join(folder, "later.wasm") };
  await once(folder, linked, async () => {
    await run("wasm-split-cli", [linked, cut, "--out-name", "steamlab"]);
    const [later, ...more] = readdirSync(cut).filter((name) => name.endsWith(".wasm") && name !== "steamlab.wasm");
    if (!later || more.length > 0) throw new Error(`${cut} should hold two parts`);
    const makeFirst = async () => {
      // The later part imports the table and the memory by the linker's names.
      await run("wasm-bindgen", [join(cut, "steamlab.wasm"), "--target=web", `--out-dir=${folder}`, "--keep-lld-exports", "--no-typescript"]);
      await run("wasm-opt", [join(folder, "steamlab_bg.wasm"), "-o", parts.first, ...SMALL, ...FOR_GZIP]);
    };
    await Promise.all([makeFirst(), run("wasm-opt", [join(cut, later), "-o", parts.later, ...SMALL, ...FOR_GZIP])]);
  });
  return parts;
}

/**
 * Replaces the worker's WebAssembly by a smaller one.
 * @param {string} target Cargo's target folder
 * @param {string} file
 */
export async function shrinkWorker(target, file) {
  const folder = join(target, "site/worker");
  await once(folder, file, () => run("wasm-opt", [file, "-o", join(folder, "small.wasm"), ...SMALL]));
  copyFileSync(join(folder, "small.wasm"), file);
}
