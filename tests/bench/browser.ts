import { chromium, type Browser, type BrowserContextOptions } from "@playwright/test";
import { chromiumLaunchOptions } from "../support/chromium";
import { startLuma } from "./luma";

const LATENCY_MS = 150;

export const DESKTOP = { viewport: { width: 1280, height: 800 } };
export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  isMobile: true,
  hasTouch: true,
};

/** A new visitor, with an empty cache, on a slow network. The rate is in bits per second. */
export async function newVisitor(browser: Browser, device: BrowserContextOptions, rate = 0) {
  const page = await browser.newPage(device);
  const session = await page.context().newCDPSession(page);
  const bytes = rate / 8 || -1;
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: LATENCY_MS,
    downloadThroughput: bytes,
    uploadThroughput: bytes,
  });
  return page;
}

export async function withLumaAndBrowser<Found>(
  work: (origin: string, browser: Browser) => Promise<Found>,
) {
  const shop = await startLuma();
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    return await work(shop.url, browser);
  } finally {
    await Promise.all([browser.close(), shop.stop()]);
  }
}
