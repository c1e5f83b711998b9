import { gzipSync } from "node:zlib";
import type { Browser } from "@playwright/test";
import { DESKTOP, PHONE, newVisitor, withLumaAndBrowser } from "./browser";
import { CATEGORY } from "./luma";
import { atMost, median, type Result } from "./result";

const MOBILE_RATE = 1_600_000;
const PAGES = { Category: CATEGORY, Product: "/en/chaz-kangeroo-hoodie.html" };

/** In the browser: the time of the largest paint, and the sum of the layout shifts. */
async function vitals() {
  const entriesOf = (type: string) => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  return {
    paint: entriesOf("largest-contentful-paint").at(-1)!.startTime,
    shift: entriesOf("layout-shift").reduce((sum, entry) => sum + Object(entry).value, 0),
  };
}

async function loadOnPhone(browser: Browser, url: string) {
  const page = await newVisitor(browser, PHONE, MOBILE_RATE);
  await page.goto(url);
  await page.locator("html[data-hydrated]").waitFor();
  await page.waitForTimeout(500);
  const result = await page.evaluate(vitals);
  await page.close();
  return result;
}

/** Every script that the page fetches by itself, those for its links' routes included. */
async function scriptKilobytes(browser: Browser, url: string) {
  const page = await newVisitor(browser, DESKTOP);
  const scripts = new Set<string>();
  page.on("request", (request) => request.url().endsWith(".js") && scripts.add(request.url()));
  await page.goto(url, { waitUntil: "networkidle" });
  await page.waitForTimeout(1500);
  await page.close();

  const html = await (await fetch(url)).text();
  const sizes = { own: 0, ahead: 0 };
  for (const script of scripts) {
    const bytes = gzipSync(await (await fetch(script)).arrayBuffer(), { level: 9 }).length;
    sizes[html.includes(new URL(script).pathname) ? "own" : "ahead"] += bytes / 1000;
  }
  return sizes;
}

export default function benchFirstLoad(): Promise<Result[]> {
  return withLumaAndBrowser(async (origin, browser) => {
    const { own, ahead } = await scriptKilobytes(browser, origin + CATEGORY);
    const detail = `and ${ahead.toFixed(1)} KB more once idle, for the pages that it links to`;
    const results = [atMost("JavaScript on the category page, gzipped, in KB", own, 135, detail)];
    for (const [name, path] of Object.entries(PAGES)) {
      const loads = [];
      for (let round = 0; round < 6; round++) loads.push(await loadOnPhone(browser, origin + path));
      // The first load has the server resize the photos.
      const paint = median(loads.slice(1).map((load) => load.paint));
      results.push(
        atMost(`${name} page on a slow phone network: largest paint, in ms`, paint, 1500),
        atMost(
          `${name} page on a slow phone network: layout shift`,
          Math.max(...loads.map((load) => load.shift)),
          0.01,
        ),
      );
    }
    return results;
  });
}
