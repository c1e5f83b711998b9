import { existsSync } from "node:fs";
import { findOnPath } from "./requirements";

const ARGS = [
  // Real content names outside hosts. No name but loopback's resolves, and no proxy fetches them.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1",
  "--no-proxy-server",
  "--disable-gpu",
  "--disable-quic",
];

/** CHROMIUM_PATH, or a Chromium on PATH, or else the one that @sparticuz/chromium ships for Linux. */
async function findChromium() {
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
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("No Chromium was found. Install Chrome, or set CHROMIUM_PATH.");
  }
  // With this, the package also unpacks the libraries and fonts that a bare machine lacks.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return { executablePath: await packaged.executablePath() };
}

export async function chromiumLaunchOptions() {
  return { ...(await findChromium()), args: ARGS };
}
