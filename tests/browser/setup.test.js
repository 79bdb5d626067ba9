// The scripts, and Trunk as the set-up leaves it. Like the browser tests, these need the tools that it installs.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { test } from "node:test";

function trunkConfig(variables = {}) {
  const script = "source scripts/lib/setup.sh && setup_trunk && trunk config show";
  return execFileSync("bash", ["-c", script], { env: { ...process.env, TRUNK_OFFLINE: "true", ...variables }, encoding: "utf8" });
}

test("Trunk starts whatever NO_COLOR holds", () => {
  for (const NO_COLOR of ["1", "yes", ""]) assert.match(trunkConfig({ NO_COLOR }), /public_url/);
});

test("trunk serve keeps off the port where scripts/run leaves a service worker", () => {
  const [, trunkPort] = trunkConfig().match(/\bport: (\d+)/);
  const [, runPort] = readFileSync("scripts/run", "utf8").match(/PORT:-(\d+)/);
  assert.notEqual(trunkPort, runPort);
});

/** Runs a script with stand-ins for some programs, each given as shell code. Returns what it printed. */
function runWith(standIns, script, ...args) {
  const folder = mkdtempSync(join(tmpdir(), "steamlab-"));
  try {
    for (const [name, code] of Object.entries(standIns)) writeFileSync(join(folder, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
    const env = { ...process.env, PATH: folder + delimiter + process.env.PATH, CARGO_HOME: folder };
    return spawnSync(script, args, { env, encoding: "utf8" }).stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

test("with an empty registry, the crates are fetched before Trunk builds offline", () => {
  const [, version] = readFileSync("scripts/lib/setup.sh", "utf8").match(/TRUNK_VERSION=(.*)/);
  const cargo = '[ "$1" = fetch ] && touch "$CARGO_HOME/registry"';
  // It fails either way, which stops the script before it touches dist/.
  const trunk = `[ "$1" = --version ] && echo "trunk ${version}" && exit
    if [ "$TRUNK_OFFLINE" = true ] && [ ! -e "$CARGO_HOME/registry" ]; then echo "no crates"; else echo "can build"; fi
    exit 1`;
  assert.equal(runWith({ cargo, trunk }, "scripts/build"), "can build\n");
});

test("the quick checks run nothing but Cargo", () => {
  const others = ["sudo", "apt-get", "rustup", "npm", "node", "python3", "trunk"].map((name) => [name, `echo ${name}`]);
  const printed = runWith({ ...Object.fromEntries(others), cargo: 'echo "$1"' }, "scripts/test", "quick");
  assert.equal(printed, "fmt\nclippy\ntest\n");
});

test("a file of browser tests is chosen by its name, and a wrong name is refused before any build", () => {
  for (const names of [[], ["layout", "nothing"]]) {
    const { status, stderr } = spawnSync("scripts/test", ["browser", ...names], { encoding: "utf8" });
    assert.equal(status, 1);
    assert.match(stderr, /^steamlab: .* these: calculator charts .* worksheets\n$/);
  }
});
