import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, Page } from "@playwright/test";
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

async function clickCard(page: Page, index: number): Promise<{ time: number; requests: number }> {
  const link = page.locator(".card h3 a").nth(index);
  await link.scrollIntoViewIfNeeded();
  await page.waitForTimeout(700);
  await page.evaluate(timeNextClick);

  const { x, y, width, height } = (await link.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.waitForTimeout(HOVER_MS);
  await page.mouse.down();
  await page.mouse.up();
  // Asking for the result at once would take the page's time while it is being timed.
  await sleep(800);
  return page.evaluate(() => Object(window).clickTimed);
}

/** A new visitor opens one product, goes back, and opens another. Save-Data turns preloading off. */
async function visit(browser: Browser, url: string, index: number, saveData: boolean) {
  const page = await newVisitor(browser, DESKTOP);
  if (saveData)
    await page.addInitScript(() =>
      Object.defineProperty(navigator, "connection", { value: { saveData: true } }),
    );
  await page.goto(url, { waitUntil: "networkidle" });
  const first = await clickCard(page, index);
  await page.mouse.move(0, 0);
  await page.goBack();
  await page.locator(".listing").waitFor();
  const second = await clickCard(page, index + CARDS.length);
  await page.close();
  return { first, second };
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
      // The first visitor has the server resize the photos, as some earlier shopper would have.
      await visit(browser, url, index, true);
      plain.push(await visit(browser, url, index, true));
      preloaded.push(await visit(browser, url, index, false));
    }
    const results = (["first", "second"] as const).flatMap((click) => {
      const times = preloaded.map((visitor) => visitor[click].time);
      const [withIt, without] = [
        median(times),
        median(plain.map((visitor) => visitor[click].time)),
      ];
      return [
        atMost(
          `A visit's ${click} click, to painted title and photo, in ms`,
          withIt,
          50,
          `median of ${times.map(Math.round).join(", ")}`,
        ),
        atMost(
          "The same, against that click without preloading",
          withIt / without,
          0.2,
          `${withIt.toFixed(0)} and ${without.toFixed(0)} ms`,
        ),
      ];
    });
    const inTheWay = (visitors) =>
      Math.max(...visitors.flatMap(({ first, second }) => [first.requests, second.requests]));
    return [
      ...results,
      atMost(
        "Requests in the way of those clicks",
        inTheWay(preloaded),
        0,
        `${inTheWay(plain)} without preloading`,
      ),
      atMost(
        "Speculative data and image requests on an untouched desktop page",
        await speculativeRequests(browser, url),
        0,
      ),
    ];
  });
}
