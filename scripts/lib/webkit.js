// Drives WebKitGTK, which has Safari's engine, by plain WebDriver: https://www.w3.org/TR/webdriver2/
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram } from "./browser.js";

/** In milliseconds. It is only ever used up by a failure, so it can suit the slowest machine. */
const PATIENCE = 120_000;

/**
 * Asks again and again until the answer is truthy.
 * @template T
 * @param {() => Promise<T>} ask
 * @param {string} what names the wait in an error
 */
async function poll(ask, what) {
  const deadline = Date.now() + PATIENCE;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(50);
  }
  throw new Error(`Waited in vain for ${what}`);
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}

/**
 * @param {string} method
 * @param {string} url
 * @param {object} [body]
 */
async function send(method, url, body) {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message} (${method} ${url})`);
  return value;
}

/** Starts the driver on a screen of its own. */
async function startDriver() {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  // The driver ends when our pipe closes, so that nothing is left running however this process ends.
  const untilPipeCloses = ["sh", "-c", '"$@" & read -r line; kill $!', "sh"];
  const command = [findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]), "--host=127.0.0.1", `--port=${port}`];
  const screen = ["--auto-servernum", "--server-args=-screen 0 1920x1200x24"];
  // Without a graphics card, compositing is emulated and slow.
  const display = { GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" };
  // On Linux, a loop that moves to optimised code while it runs can go wrong: https://bugs.webkit.org/show_bug.cgi?id=289009
  const env = { ...process.env, ...display, JSC_useWasmOSR: "0" };
  const child = spawn(findProgram("XVFB_RUN", ["xvfb-run"]), [...screen, ...untilPipeCloses, ...command], { env, stdio: ["pipe", "ignore", "pipe"] });
  let log = "";
  child.stderr.on("data", (text) => (log += text));
  const ended = once(child, "exit");
  const stop = async () => {
    child.stdin.end();
    await ended;
    child.stderr.destroy();
  };
  /** @param {unknown} cause */
  const fail = async (cause) => {
    await stop();
    throw new Error(`WebKit did not start:\n${log}`, { cause });
  };
  const isReady = async () => {
    if (child.exitCode !== null) throw new Error(`xvfb-run ended with status ${child.exitCode}`);
    return send("GET", `${url}/status`).catch(() => false);
  };
  await poll(isReady, "the driver").catch(fail);
  return { url, stop, fail };
}

/** One window with a fresh profile. The driver knows where its own MiniBrowser is. */
export async function launchWebKit() {
  const driver = await startDriver();
  const { sessionId } = await send("POST", `${driver.url}/session`, { capabilities: { alwaysMatch: { timeouts: { script: PATIENCE } } } }).catch(driver.fail);
  const session = `${driver.url}/session/${sessionId}`;

  /**
   * Runs a function in the page. Elements may go in and come out.
   * @param {Function} action
   * @param {unknown[]} args
   */
  const evaluate = (action, ...args) => send("POST", `${session}/execute/sync`, { script: `return (${action})(...arguments)`, args });

  return {
    evaluate,
    /** @type {(action: Function, ...args: unknown[]) => Promise<unknown>} */
    waitFor: (action, ...args) => poll(() => evaluate(action, ...args), `${action} with ${JSON.stringify(args)}`),
    /** @param {string} url */
    goto: (url) => send("POST", `${session}/url`, { url }),
    /**
     * Replaces a field's text by real key presses.
     * @param {Record<string, string>} field as `evaluate` returns it
     * @param {string} text
     */
    async typeOver(field, text) {
      await evaluate((/** @type {HTMLInputElement} */ input) => {
        input.focus();
        input.select();
      }, field);
      await send("POST", `${session}/element/${Object.values(field)[0]}/value`, { text });
    },
    /** @type {(width: number, height: number) => Promise<unknown>} */
    resize: (width, height) => send("POST", `${session}/window/rect`, { width, height }),
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    close: () => send("DELETE", session).finally(driver.stop),
  };
}
