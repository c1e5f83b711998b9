import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "node:util";
import type { FrontCommerceApp } from "../server/front-commerce-app";
import { readPage, type Page } from "./page";
import { BATCH_SIZE, startReading, type Reading } from "./read-source";
import type { Source } from "./route-sources";
import { UrlSet } from "./url-set";

const PROBLEMS_LOGGED = 20;

async function* pagesOf(
  { source, next }: Reading,
  { config, services: { logger } }: FrontCommerceApp,
  listed: UrlSet,
): AsyncGenerator<Page[]> {
  const where = { shop: config.shop.id, source: source.name };
  let problems = 0;
  function complain(problem: string, entry: unknown): void {
    if (++problems > PROBLEMS_LOGGED) return;
    // At this depth, an entry's `data` stays out of the log.
    const shown = inspect(entry, { depth: 0, maxStringLength: 200, breakLength: Infinity });
    logger.warn({ ...where, entry: shown }, `Sitemap: ${problem}`);
  }
  const rules = { config, sharedPath: source.sharedPath, complain };

  for (let entries = await next(); entries; entries = await next()) {
    for (let start = 0; start < entries.length; start += BATCH_SIZE) {
      const pages: Page[] = [];
      for (const entry of entries.slice(start, start + BATCH_SIZE)) {
        const page = readPage(entry, rules);
        if (page && listed.add(page.loc)) pages.push(page);
      }
      yield pages;
      await nextTurn();
    }
  }
  if (problems > PROBLEMS_LOGGED) {
    logger.warn(where, `Sitemap: ${problems - PROBLEMS_LOGGED} more problems are not shown`);
  }
}

/**
 * A shop's pages, each once. All sources start together, but are read in order, so that the same
 * data gives the same files. It throws if any of them fails.
 */
export async function* listPages(sources: Source[], app: FrontCommerceApp): AsyncGenerator<Page[]> {
  const readings = sources.map((source) => startReading(source, { request: app.request, app }));
  const listed = new UrlSet();
  try {
    for (const reading of readings) yield* pagesOf(reading, app, listed);
  } finally {
    for (const reading of readings) reading.close();
  }
}
