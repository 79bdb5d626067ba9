// The command, installed as a user does it: outside the checkout, from the packaged crate and from a git URL.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

const home = mkdtempSync(join(tmpdir(), "steamlab-"));
after(() => rmSync(home, { recursive: true }));
const WORKBOOK = resolve("tests/data/workbooks/states.xlsx");
/** The dependencies are kept from one run to the next, and nothing is optimised. */
const TARGET = resolve("target/install");
const env = { ...process.env, CARGO_TARGET_DIR: TARGET, CARGO_PROFILE_DEV_OPT_LEVEL: "0", CARGO_INCREMENTAL: "0" };
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
// Cargo would keep each run's own build, since its folder has a new name.
after(() => run(".", "cargo", "clean", "--package", "steamlab"));

/** Gives a function that runs the installed program. */
function install(name, ...source) {
  run(home, "cargo", "install", "--locked", "--debug", "--root", join(home, name), ...source);
  return (...args) => spawnSync(join(home, name, "bin/steamlab"), args, { cwd: home, encoding: "utf8" });
}

/** Table 5 of the standard. */
function assertCalculates(steamlab) {
  assert.match(steamlab("T=300K", "p=3MPa", "digits=9").stdout, /^Compressed liquid[^]*Enthalpy h +115\.331273 +kJ\/kg/);
}

test("the packaged crate installs, its tests compile, and it says how to get workbooks", () => {
  const [, version] = run(".", "cargo", "pkgid").trim().match(/([\d.]+)$/);
  run(".", "cargo", "package", "--locked", "--allow-dirty", "--no-verify");
  run(home, "tar", "-xzf", join(TARGET, `package/steamlab-${version}.crate`));
  const crate = join(home, `steamlab-${version}`);
  run(crate, "cargo", "check", "--locked", "--all-targets");

  const steamlab = install("packaged", "--path", crate);
  assertCalculates(steamlab);
  assert.equal(steamlab("--version").stdout, `steamlab ${version}\n`);
  writeFileSync(join(home, "states.csv"), "T (K),p (MPa)\n300,3\n");
  assert.match(steamlab("batch", "states.csv").stdout, /115\.331273/);
  for (const args of [[WORKBOOK], ["states.csv", "encoding=shift_jis"]]) {
    const { status, stderr } = steamlab("batch", ...args);
    assert.equal(status, 1);
    assert.match(stderr, /--features workbook/);
  }
});

test("it installs from a git URL, and with the feature opens workbooks as the example does", () => {
  // A repository of the files as they are now, committed or not.
  const repository = join(home, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter(existsSync)) cpSync(file, join(repository, file));
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", "-c", "user.name=Steamlab", "-c", "user.email=", "-c", "commit.gpgsign=false", "commit", "--message=A copy");

  const steamlab = install("from-git", "--git", pathToFileURL(repository).href, "--features", "workbook", "--bins", "--example", "batch");
  assertCalculates(steamlab);
  const { stdout, stderr } = steamlab("batch", WORKBOOK);
  assert.match(stdout, /115\.331273/);
  const example = spawnSync(join(home, "from-git/bin/batch"), [WORKBOOK], { encoding: "utf8" });
  assert.deepEqual([example.status, example.stdout, example.stderr], [0, stdout, stderr]);
});
