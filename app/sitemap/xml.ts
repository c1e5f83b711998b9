import type { Page } from "./page";

const PROLOG = '<?xml version="1.0" encoding="UTF-8"?>\n';
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';

export const URLSET_START =
  `${PROLOG}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml" ` +
  'xmlns:image="http://www.google.com/schemas/sitemap-image/1.1">\n';

export const URLSET_END = "</urlset>\n";

/** An encoded URL is ASCII, and holds none of XML's other special characters. */
const escape = (url: string): string =>
  /[&']/.test(url) ? url.replaceAll("&", "&amp;").replaceAll("'", "&apos;") : url;

export function urlElement({ loc, lastmod, changefreq, priority, links, images }: Page): string {
  let xml = `<url><loc>${escape(loc)}</loc>`;
  if (lastmod) xml += `<lastmod>${lastmod}</lastmod>`;
  if (changefreq) xml += `<changefreq>${changefreq}</changefreq>`;
  if (priority !== undefined) xml += `<priority>${priority}</priority>`;
  for (const { hreflang, href } of links) {
    xml += `<xhtml:link rel="alternate" hreflang="${hreflang}" href="${escape(href)}"/>`;
  }
  for (const image of images) {
    xml += `<image:image><image:loc>${escape(image)}</image:loc></image:image>`;
  }
  return `${xml}</url>\n`;
}

export function indexDocument(files: { url: string; lastmod: string }[]): string {
  const elements = files.map(
    ({ url, lastmod }) =>
      `<sitemap><loc>${escape(url)}</loc><lastmod>${lastmod}</lastmod></sitemap>\n`,
  );
  return `${PROLOG}<sitemapindex ${NAMESPACE}>\n${elements.join("")}</sitemapindex>\n`;
}
