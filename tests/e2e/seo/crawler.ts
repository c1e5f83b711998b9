import { spawnSync } from "node:child_process";
import { get } from "node:http";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { decodeXML } from "entities";

const schema = fileURLToPath(new URL("schemas/all.xsd", import.meta.url));

/** What xmllint holds against a sitemap or an index. Empty if it is valid. */
export function schemaErrors(xml: string): string {
  const options = ["--noout", "--nonet", "--schema", schema, "-"];
  const { status, stderr } = spawnSync("xmllint", options, { input: xml, encoding: "utf8" });
  return status === 0 ? "" : stderr || "xmllint did not run.";
}

const all = (xml: string, pattern: RegExp) =>
  [...xml.matchAll(pattern)].map(([, value]) => decodeXML(value));

export const locsOf = (xml: string) => all(xml, /<loc>(.*?)<\/loc>/g);

/** The hreflang links of a sitemap's entry or of a page, by language. */
export const languagesOf = (markup: string) =>
  Object.fromEntries(
    [...markup.matchAll(/link rel="alternate" hreflang="(.*?)" href="(.*?)"/gi)].map(
      ([, language, href]) => [language, decodeXML(href)],
    ),
  );

export const canonicalsOf = (html: string) => all(html, /<link rel="canonical" href="(.*?)"/g);

export const entriesOf = (xml: string) =>
  [...xml.matchAll(/<url>.*?<\/url>/g)].map(([entry]) => ({
    loc: locsOf(entry)[0],
    lastmod: all(entry, /<lastmod>(.*?)</g)[0],
    changefreq: all(entry, /<changefreq>(.*?)</g)[0],
    priority: all(entry, /<priority>(.*?)</g)[0],
    images: all(entry, /<image:loc>(.*?)</g),
    languages: languagesOf(entry),
  }));

/** Reads an index and every file that it names. */
export async function crawl(origin: string, open: (url: string) => Promise<Response> = fetch) {
  async function read(url: string) {
    const response = await open(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
    return response.text();
  }
  const index = await read(`${origin}/sitemap.xml`);
  const files = await Promise.all(locsOf(index).map(read));
  const entries = files.flatMap(entriesOf);
  return { index, files, entries, urls: entries.map(({ loc }) => loc) };
}

/** Unlike fetch, it sends the path and the Host header as they are given. */
export function rawGet(origin: string, path: string, headers = {}) {
  return new Promise<{ status?: number; location?: string; body: string }>((resolve, reject) => {
    get(origin, { path, headers }, async (response) => {
      const { statusCode: status, headers: answered } = response;
      resolve({ status, location: answered.location, body: await text(response) });
    }).on("error", reject);
  });
}
