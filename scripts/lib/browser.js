// Finds and starts the browsers that are installed.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/**
 * @param {string} variable an environment variable that may hold the program's path
 * @param {string[]} names
 * @returns {string}
 */
export function findProgram(variable, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path = process.env[variable] ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`Install ${names[0]}, or set ${variable} to its path.`);
  return path;
}

const CHROMIUM = ["chromium", "google-chrome"];

/** The browser that users have. */
export function launchChromium() {
  return chromium.launch({ executablePath: findProgram("CHROMIUM", CHROMIUM) });
}

/** The same engine without tabs and toolbars, where that is installed. A new profile then costs a third of the time. */
export function launchBareChromium() {
  return chromium.launch({ executablePath: findProgram("CHROMIUM", ["chromium-headless-shell", ...CHROMIUM]) });
}
