import type { Page } from "@playwright/test";
import { visit } from "./example";

/** Opens a page of links, and lists the data that is asked for. */
export async function openLinks(page: Page, paths: string[], options: Record<string, string> = {}) {
  const asked: string[] = [];
  page.on("request", (request) => {
    const { pathname } = new URL(request.url());
    if (pathname.endsWith(".data") && !pathname.includes("links"))
      asked.push(pathname.slice(3, -5));
  });
  const query = new URLSearchParams([
    ...paths.map((path) => ["to", path]),
    ...Object.entries(options),
  ]);
  await visit(page, `/en/links?${query}`);
  return asked;
}

export const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
export const heading = (page: Page) => page.getByRole("heading", { level: 1 });

export async function preloaded(page: Page, reach: () => Promise<unknown>) {
  const finished = page.waitForEvent("requestfinished", (request) =>
    request.url().includes(".data"),
  );
  await reach();
  await finished;
}

/** Longer than any delay before a preload, on the page's own clock. */
export const letTimersRun = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 800)));
