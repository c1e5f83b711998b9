import { writeFileSync } from "node:fs";
import { get } from "node:http";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import { chromium } from "@playwright/test";
import { chromiumLaunchOptions } from "../support/chromium";
import { PHONE } from "./browser";
import { BROWSER_HEADERS, compareRates } from "./load";
import { CATEGORY, LUMA_MEDIA, startLuma } from "./luma";
import { installPeers, startBare, startNext } from "./peers";
import { atLeast, type Result } from "./result";

const PHOTO = "catalog/product/w/j/wj04-white_main.jpg";
const WEBP = { Accept: "image/webp,*/*" };

/** The bytes as they cross the wire, which `fetch` would decompress. */
const download = (url: string) =>
  new Promise<Buffer>((resolve) =>
    get(url, { headers: BROWSER_HEADERS }, (response) => resolve(buffer(response))),
  );

async function expectHeader(
  url: string,
  headers: Record<string, string>,
  name: string,
  value: string | null,
) {
  let found;
  for (let time = 0; time < 2; time++) {
    const response = await fetch(url, { headers: { ...BROWSER_HEADERS, ...headers } });
    await response.arrayBuffer();
    found = response.headers.get(name);
  }
  if (found !== value)
    throw new Error(`${url} has ${name}: ${found}, so it is not what is meant to be measured.`);
}

export default async function benchThroughput(): Promise<Result[]> {
  await installPeers();
  const shop = await startLuma();
  const stops: (() => Promise<unknown>)[] = [shop.stop];
  try {
    const browser = await chromium.launch(chromiumLaunchOptions());
    stops.push(() => browser.close());
    // On a phone, no script adds to what the server rendered.
    const page = await browser.newPage(PHONE);
    const textAt = async (url: string) => (
      await page.goto(url),
      page.locator(".layout").textContent()
    );
    const listing = shop.url + CATEGORY;
    const text = await textAt(listing);
    await page.locator("html[data-hydrated]").waitFor();
    const next = await startNext(page, path.join(LUMA_MEDIA, PHOTO));
    stops.push(next.stop);
    if ((await textAt(`${next.url}/dynamic`)) !== text)
      throw new Error("Next.js shows another page than ours.");
    await browser.close();

    const copy = path.join(shop.dataDir, "page.br");
    writeFileSync(copy, await download(listing));
    const bare = await startBare(copy);
    stops.push(bare.stop);

    const image = `${shop.url}/media/${PHOTO}?format=product`;
    const nextImage = `${next.url}/_next/image?url=%2Fphoto.jpg&w=640&q=75`;
    await expectHeader(listing, {}, "x-cache", "hit");
    await expectHeader(`${next.url}/cached`, {}, "x-nextjs-cache", "HIT");
    await expectHeader(`${next.url}/dynamic`, {}, "x-nextjs-cache", null);
    await expectHeader(nextImage, WEBP, "x-nextjs-cache", "HIT");
    await expectHeader(image, WEBP, "content-type", "image/webp");

    const rates = await compareRates({
      bare: { url: bare.url },
      cached: { url: listing },
      nextCached: { url: `${next.url}/cached` },
      // With a cookie, the first rendering of a URL is its visitor's alone, and is not stored.
      uncached: { url: listing, unique: true, headers: { Cookie: "visitor=1" } },
      nextRendered: { url: `${next.url}/dynamic`, unique: true },
      image: { url: image, headers: WEBP },
      nextImage: { url: nextImage, headers: WEBP },
    });
    const ratio = (measure: string, ours: number, theirs: number, limit: number) =>
      atLeast(
        measure,
        ours / theirs,
        limit,
        `${ours.toFixed(0)} and ${theirs.toFixed(0)} requests/s`,
      );
    return [
      ratio("Cached category page, against bare node:http", rates.cached, rates.bare, 0.5),
      ratio(
        "Cached category page, against Next.js from its cache",
        rates.cached,
        rates.nextCached,
        10,
      ),
      ratio(
        "Uncached category page, against Next.js on constant data",
        rates.uncached,
        rates.nextRendered,
        1.5,
      ),
      ratio("Cached image, against next/image", rates.image, rates.nextImage, 3),
    ];
  } finally {
    for (const stop of stops) await stop();
  }
}
