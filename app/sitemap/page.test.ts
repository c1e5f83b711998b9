import fc from "fast-check";
import { expect, test } from "vitest";
import { schemaErrors } from "../../tests/e2e/seo/crawler";
import { ORIGIN, siteListing } from "../../tests/e2e/seo/site";
import { lacksXmllint } from "../../tests/support/requirements";

const siteWith = (entries, options?) => siteListing(() => entries, options);
const atPaths = (...urls) => urls.map((url) => ({ url }));

test("encodes a URL once, and lists its spellings once", async () => {
  const site = await siteWith(
    atPaths("/café", "/caf%c3%a9/", "café#top", `${ORIGIN}/en/café`, "/100%", "/a b?x=<1>&y=[2]"),
  );
  expect(await site.paths()).toEqual(["/caf%C3%A9", "/100%25", "/a%20b?x=%3C1%3E&y=%5B2%5D"]);
});

test("follows the trailing-slash rule", async () => {
  const env = { FRONT_COMMERCE_SERVER_TRAILING_SLASH: "add" };
  const site = await siteWith(atPaths("/", "/a", "/b.html", "/c?d=e"), { env });
  expect(await site.paths()).toEqual(["/", "/a/", "/b.html", "/c/?d=e"]);
});

test("skips and logs an entry with no URL on this site", async () => {
  const bad = atPaths("", 7, "//other.example/a", "https://other.example", "javascript:1");
  const site = await siteWith([null, {}, ...bad, ...atPaths(`/${"a".repeat(2048)}`, "/good")]);
  expect(await site.paths()).toEqual(["/good"]);
  expect(site.log().match(/is skipped/g)).toHaveLength(8);
});

test("keeps a page whose hints are wrong, without them", async () => {
  const hints = { lastmod: new Date(NaN), changefreq: "often", priority: 2, images: [undefined] };
  const site = await siteWith([{ url: "/a", ...hints, data: { secret: "hunter2" } }]);
  const { entries } = await site.crawl();
  expect(entries).toEqual([{ loc: `${ORIGIN}/en/a`, images: [], languages: {} }]);
  expect(site.log().match(/left out/g)).toHaveLength(4);
  expect(site.log()).not.toContain("hunter2");
});

test("logs only the first of many problems, and counts the rest", async () => {
  const site = await siteWith([{ url: "/a" }, ...Array.from({ length: 1000 }, () => ({}))]);
  await site.crawl();
  expect(site.log().match(/is skipped/g)).toHaveLength(20);
  expect(site.log()).toContain("980 more problems");
});

test("links a page to its alternates, with one URL for each locale", async () => {
  const shop = (url, locale) => ({ url, locale, currency: "EUR" });
  const stores = {
    en: shop("/en", "en"),
    eu: shop("/eu", "en"),
    fr: shop("https://fr.example", "fr"),
  };
  const alternates = [
    { shopId: "en", path: "/summer" },
    { shopId: "fr", path: "/été" },
    { shopId: "gone", path: "/x" },
  ];
  const site = await siteWith([{ url: "/summer", alternates }], { stores });
  expect((await site.crawl()).entries.map(({ languages }) => languages)).toEqual([
    { en: `${ORIGIN}/en/summer`, fr: "https://fr.example/%C3%A9t%C3%A9" },
    {},
  ]);
});

test.skipIf(lacksXmllint())("writes valid XML whatever an entry holds", async () => {
  const unit = fc.oneof(
    fc.constantFrom(..."<>&'\"%?#/\\[]\0\n \ud800"),
    fc.string({ unit: "binary" }),
  );
  const text = fc.string({ unit });
  const entry = fc.record({
    url: text,
    lastmod: fc.oneof(fc.date(), text),
    changefreq: fc.oneof(fc.constant("daily"), text),
    priority: fc.oneof(fc.double(), fc.double({ min: 0, max: 1 }), fc.anything()),
    images: fc.array(
      fc.oneof(
        text,
        text.map((rest) => `https://${rest}`),
      ),
      { maxLength: 2 },
    ),
  });
  const entries = [
    { url: "/a", priority: { toString: "" } },
    ...fc.sample(entry, { seed: 20_264, numRuns: 2000 }),
  ];
  const { index, files, urls } = await (await siteWith(entries)).crawl();
  expect(urls.length).toBeGreaterThan(500);
  expect([index, ...files].map(schemaErrors)).toEqual(["", ""]);
  expect(schemaErrors(files[0].replace("<loc>", "<priority>2</priority><loc>"))).not.toBe("");
});
