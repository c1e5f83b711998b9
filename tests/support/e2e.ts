import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base, expect, type Page } from "@playwright/test";
import { startShop, type RunningShop, type ShopOptions } from "./shop";

export { expect };

const BUILD_AND_START_MS = 300_000;

// The browser logs each request to an outside host, all of which are blocked.
const EXPECTED = /ERR_NAME_NOT_RESOLVED/;

interface Fixtures {
  /** A test fails on any error in the browser's console, except those that it allows. */
  consoleErrors: { allow(pattern: RegExp): void };
}

/** A `test` whose pages are those of a shop. Call it once in a file, or share what it returns. */
export function testOn(options: ShopOptions | (() => Promise<ShopOptions>)) {
  return base.extend<Fixtures, { shop: RunningShop }>({
    shop: [
      // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
      async ({}, provide) => {
        const shop = await startShop(typeof options === "function" ? await options() : options);
        await provide(shop);
        await shop.stop();
      },
      { scope: "worker", timeout: BUILD_AND_START_MS },
    ],
    baseURL: ({ shop }, provide) => provide(shop.url),
    consoleErrors: [
      async ({ context }, provide) => {
        const allowed = [EXPECTED];
        const errors: string[] = [];
        context.on("weberror", (thrown) => errors.push(String(thrown.error())));
        context.on("console", (message) => {
          if (message.type() === "error")
            errors.push(`${message.text()} (${message.location().url})`);
        });
        await provide({ allow: (pattern) => void allowed.push(pattern) });
        expect(errors.filter((error) => !allowed.some((ok) => ok.test(error)))).toEqual([]);
      },
      { auto: true },
    ],
  });
}

/** On the demo shop. */
export const test = testOn({});

/** Opens a page, and waits until React has taken it over. */
export async function visit(page: Page, url: string) {
  const response = await page.goto(url);
  await page.locator("html[data-hydrated]").waitFor({ state: "attached" });
  return response;
}

/** The URLs that the page asks for from now on. */
export function requestsOf(page: Page, pattern = /./) {
  const urls: string[] = [];
  page.on("request", (request) => pattern.test(request.url()) && urls.push(request.url()));
  return urls;
}

/** For the files that a shop imports. It goes with the worker. */
export function workerFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "devanture-files-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
