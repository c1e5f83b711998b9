import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, Page } from "@playwright/test";
import { DESKTOP, newVisitor, withLumaAndBrowser } from "./browser";
import { CATEGORY } from "./luma";
import { atMost, median, type Result } from "./result";

const HOVER_MS = 300;
const CARDS = [0, 1, 2, 3, 4, 5, 6];

/** Times are from the click, in ms. */
interface Click {
  /** To the end of the frame that first shows the product's title and its loaded photo. */
  time: number;
  /** To the end of the frame that first shows its options and its button too. */
  toButton: number;
  /** To the display of the click's first frame, whatever it shows: the browser's own figure, in steps of 8. */
  toScreen: number;
  /** Those that ended between the click and the paint of the title and photo. */
  requests: number;
}

/** In the browser. */
function timeNextClick() {
  const photo = () => document.querySelector<HTMLImageElement>(".gallery img");
  const hasTitleAndPhoto = () =>
    !!document.querySelector("h1") && !!photo()?.complete && !!photo()?.naturalWidth;

  const whenPainted = (isShown: () => boolean) =>
    new Promise<number>((resolve) => {
      // A task posted from an animation frame runs once that frame has been painted.
      const check = () =>
        isShown()
          ? scheduler.postTask(() => resolve(performance.now()), { priority: "user-blocking" })
          : requestAnimationFrame(check);
      requestAnimationFrame(check);
    });

  // A click that takes less than the threshold has no entry.
  const durationThreshold = 16;
  let toScreen = durationThreshold;
  new PerformanceObserver((list) => {
    toScreen = list.getEntriesByName("click")[0]?.duration ?? toScreen;
  }).observe({ type: "event", durationThreshold });

  async function time({ timeStamp: clickedAt }: Event): Promise<void> {
    const [painted, buyable] = await Promise.all([
      whenPainted(hasTitleAndPhoto),
      whenPainted(() => !!document.querySelector(".add-to-cart")),
    ]);
    const isInTheWay = ({ name, startTime, duration }: PerformanceEntry) =>
      startTime + duration > clickedAt &&
      startTime + duration <= painted &&
      duration > 100 &&
      (name === photo()?.currentSrc || !name.includes("/media/"));
    Object(window).clickTimed = (): Click => ({
      time: painted - clickedAt,
      toButton: buyable - clickedAt,
      toScreen,
      requests: performance.getEntriesByType("resource").filter(isInTheWay).length,
    });
  }
  Object(window).clickTimed = undefined;
  addEventListener("click", time, { capture: true, once: true });
}

async function clickCard(page: Page, index: number): Promise<Click> {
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
  return (await page.waitForFunction(() => Object(window).clickTimed?.())).jsonValue();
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
      const also = (figure: keyof Click) =>
        median(preloaded.map((visitor) => visitor[click][figure])).toFixed(0);
      const [withIt, without] = [
        median(times),
        median(plain.map((visitor) => visitor[click].time)),
      ];
      return [
        atMost(
          `A visit's ${click} click, to painted title and photo, in ms`,
          withIt,
          50,
          `median of ${times.map(Math.round).join(", ")}; first frame displayed at ${also("toScreen")}, button painted at ${also("toButton")}`,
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
