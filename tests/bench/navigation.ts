import type { Browser } from "@playwright/test";
import { DESKTOP, newVisitor, withLumaAndBrowser } from "./browser";
import { CATEGORY } from "./luma";
import { atMost, median, type Result } from "./result";

const HOVER_MS = 300;
const CARDS = [0, 1, 2, 3, 4, 5, 6];

/**
 * In the browser: from the next click to the end of the frame that first shows the product's title
 * and its loaded photo, and how many requests were made or still under way in that time.
 */
function timeNextClick() {
  const isShown = () => {
    const photo = document.querySelector<HTMLImageElement>(".gallery img");
    return !!document.querySelector("h1") && !!photo?.complete && photo.naturalWidth > 0;
  };
  Object(window).clickTimed = new Promise((resolve) => {
    addEventListener(
      "click",
      ({ timeStamp: clickedAt }) => {
        const painted = () => {
          const photo = document.querySelector<HTMLImageElement>(".gallery img")?.currentSrc;
          const waitedFor = performance
            .getEntriesByType("resource")
            .filter(
              ({ name, startTime, duration }) =>
                startTime + duration > clickedAt &&
                duration > 100 &&
                (name === photo || !name.includes("/media/")),
            );
          resolve({ time: performance.now() - clickedAt, requests: waitedFor.length });
        };
        // A task posted from an animation frame runs once that frame has been painted.
        const check = () =>
          isShown()
            ? scheduler.postTask(painted, { priority: "user-blocking" })
            : requestAnimationFrame(check);
        requestAnimationFrame(check);
      },
      { capture: true, once: true },
    );
  });
}

/** Each click is a new visitor's first. Save-Data is how preloading is turned off. */
async function clickCard(browser: Browser, url: string, index: number, saveData: boolean) {
  const page = await newVisitor(browser, DESKTOP);
  if (saveData)
    await page.addInitScript(() =>
      Object.defineProperty(navigator, "connection", { value: { saveData: true } }),
    );
  await page.goto(url, { waitUntil: "networkidle" });
  const link = page.locator(".card h3 a").nth(index);
  await link.scrollIntoViewIfNeeded();
  await page.waitForTimeout(500);
  await page.evaluate(timeNextClick);

  const { x, y, width, height } = (await link.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.waitForTimeout(HOVER_MS);
  await page.mouse.down();
  await page.mouse.up();
  const result: { time: number; requests: number } = await page.evaluate(
    () => Object(window).clickTimed,
  );
  await page.close();
  return result;
}

async function speculativeRequests(browser: Browser, url: string) {
  const page = await newVisitor(browser, DESKTOP);
  const asked: string[] = [];
  page.on(
    "request",
    (request) => /\.data|\/graphql|\/media\//.test(request.url()) && asked.push(request.url()),
  );
  await page.goto(url, { waitUntil: "networkidle" });
  await page.waitForTimeout(3000);
  const shown = await page.evaluate(() => [...document.images].map((image) => image.currentSrc));
  await page.close();
  return asked.filter((request) => !shown.includes(request)).length;
}

export default function benchNavigation(): Promise<Result[]> {
  return withLumaAndBrowser(async (origin, browser) => {
    const url = origin + CATEGORY;
    const preloaded = [];
    const plain = [];
    for (const index of CARDS) {
      // The first visitor has the server resize the photo, as some earlier shopper would have.
      await clickCard(browser, url, index, true);
      plain.push((await clickCard(browser, url, index, true)).time);
      preloaded.push(await clickCard(browser, url, index, false));
    }
    const times = preloaded.map(({ time }) => time);
    const [withIt, without] = [median(times), median(plain)];
    return [
      atMost(
        "Click to painted title and photo after a hover, in ms",
        withIt,
        50,
        `median of ${times.map(Math.round).join(", ")}`,
      ),
      atMost(
        "Requests in the way of that click",
        Math.max(...preloaded.map(({ requests }) => requests)),
        0,
      ),
      atMost(
        "That click, against one without preloading",
        withIt / without,
        0.2,
        `${withIt.toFixed(0)} and ${without.toFixed(0)} ms`,
      ),
      atMost(
        "Speculative data and image requests on an untouched desktop page",
        await speculativeRequests(browser, url),
        0,
      ),
    ];
  });
}
