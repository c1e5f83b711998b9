import { languageLinks, type LanguageLink } from "../seo/language-links";
import { imageUrl, pageUrl } from "../seo/page-url";
import type { ComputedConfig } from "../settings/config";
import type { SitemapEntry } from "./entry";

const LONGEST_URL = 2047;
const MOST_IMAGES = 1000;
const FREQUENCIES = new Set(["always", "hourly", "daily", "weekly", "monthly", "yearly", "never"]);

/** An entry that has been checked. Its URLs are absolute and encoded. */
export interface Page {
  loc: string;
  lastmod?: string;
  changefreq?: string;
  priority?: number;
  images: string[];
  links: LanguageLink[];
}

export interface PageRules {
  config: ComputedConfig;
  /** A path that every shop is known to have. */
  sharedPath?: string;
  complain(problem: string, entry: unknown): void;
}

function readDate(given: Date | string): string | undefined {
  const date = given instanceof Date ? given : new Date(given);
  const year = date.getUTCFullYear();
  if (!(year >= 1000 && year <= 9999)) return undefined;
  const instant = date.toISOString();
  return given === instant.slice(0, 10) ? given : instant;
}

function readPriority(given: unknown): number | undefined {
  const value = typeof given === "string" && given.trim() ? Number(given) : given;
  if (typeof value !== "number" || !(value >= 0 && value <= 1)) return undefined;
  return Math.round(value * 1000) / 1000;
}

function readImages(entry: SitemapEntry, { config, complain }: PageRules): string[] {
  const urls: string[] = [];
  for (const image of Array.isArray(entry.images) ? entry.images : [entry.images]) {
    const src: unknown = typeof image === "string" ? image : (image?.loc ?? image?.url);
    const url = typeof src === "string" ? imageUrl(config.shop, src) : undefined;
    if (!url || url.length > LONGEST_URL) complain("An image that has no URL is left out", entry);
    else if (urls.length < MOST_IMAGES && !urls.includes(url)) urls.push(url);
  }
  return urls;
}

function readLinks(entry: SitemapEntry, path: string, rules: PageRules): LanguageLink[] {
  const { config, sharedPath, complain } = rules;
  const { alternates = path === sharedPath ? "all" : null } = entry;
  if (alternates === "all" || Array.isArray(alternates))
    return languageLinks(config, path, alternates);
  if (alternates) complain('Alternates that are neither a list nor "all" are left out', entry);
  return [];
}

/** Undefined for an entry with no usable URL. A bad hint costs only itself, and not the page. */
export function readPage(entry: SitemapEntry, rules: PageRules): Page | undefined {
  const { config, complain } = rules;
  const path = entry?.url ?? entry?.route ?? entry?.loc;
  if (typeof path !== "string" || !path.trim()) {
    return void complain("An entry with no url, route or loc is skipped", entry);
  }
  const loc = pageUrl(config, config.shop, path);
  if (!loc) return void complain("An entry whose URL is not on this site is skipped", entry);
  if (loc.length > LONGEST_URL) {
    return void complain(`An entry whose URL is over ${LONGEST_URL} characters is skipped`, entry);
  }

  const images = entry.images ? readImages(entry, rules) : [];
  const page: Page = { loc, images, links: readLinks(entry, path, rules) };
  const { lastmod, changefreq, priority } = entry;
  if (lastmod != null) {
    page.lastmod = readDate(lastmod);
    if (!page.lastmod) complain("A lastmod that is not a date is left out", entry);
  }
  if (changefreq != null) {
    if (FREQUENCIES.has(changefreq)) page.changefreq = changefreq;
    else complain(`A changefreq that is none of ${[...FREQUENCIES].join(", ")} is left out`, entry);
  }
  if (priority != null) {
    page.priority = readPriority(priority);
    if (page.priority === undefined)
      complain("A priority that is not a number from 0 to 1 is left out", entry);
  }
  return page;
}
