import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { debianChromium } from "./debian-chromium";
import { findOnPath } from "./requirements";

const ARGS = [
  // Real content names outside hosts. No name but loopback's resolves, and no proxy fetches them.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1",
  "--no-proxy-server",
  "--disable-gpu",
  "--disable-quic",
];

/** CHROMIUM_PATH, a Chromium on PATH, Playwright's own, or else Debian's. */
function findChromium() {
  const named = process.env.CHROMIUM_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROMIUM_PATH is ${named}, which is no file.`);
  const installed = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  ].find(existsSync);
  const found =
    named ||
    (findOnPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome") ??
      installed);
  if (found) return { executablePath: found };
  if (existsSync(chromium.executablePath())) return {};
  try {
    return debianChromium();
  } catch (cause) {
    throw new Error(
      "No Chromium was found, and Debian's could not be fetched. Install Chrome, " +
        "run `npx playwright install chromium`, or set CHROMIUM_PATH.",
      { cause },
    );
  }
}

export function chromiumLaunchOptions() {
  return { ...findChromium(), args: ARGS };
}
