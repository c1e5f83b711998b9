import { rm } from "node:fs/promises";
import { gunzipSync } from "node:zlib";
import { afterEach, expect, test, vi } from "vitest";
import { locsOf } from "../../tests/e2e/seo/crawler";
import { ORIGIN, siteListing } from "../../tests/e2e/seo/site";

afterEach(() => vi.useRealTimers());

function skipAhead(ms) {
  const now = Date.now();
  vi.useFakeTimers({ toFake: ["Date"], now: now + ms });
}

const onePage = () => vi.fn(() => [{ url: "/a" }]);

async function* brokenStream() {
  for (let id = 0; id < 1000; id++) yield { url: `/new-${id}` };
  throw new Error("The backend went away.");
}

test("puts 50,000 URLs in a file, and lists each once across files", async () => {
  const site = await siteListing(async function* () {
    for (let id = 0; id < 110_000; id++) yield { url: `/p-${id % 100_001}` };
  });
  const { files, urls } = await site.crawl();
  expect(files.map((file) => locsOf(file).length)).toEqual([50_000, 50_000, 1]);
  expect(new Set(urls).size).toBe(100_001);
});

test("starts a new file before one passes 50 MB", async () => {
  const images = Array.from({ length: 100 }, (_, at) => `/${"a".repeat(1900)}${at}`);
  const site = await siteListing(() =>
    Array.from({ length: 300 }, (_, id) => ({ url: `/${id}`, images })),
  );
  const { files, urls } = await site.crawl();
  expect([files.length, urls.length]).toEqual([2, 300]);
  expect(Buffer.byteLength(files[0])).toBeLessThanOrEqual(50_000_000);
});

test("makes one sitemap for many crawlers, and the next after a change or an hour", async () => {
  const list = onePage();
  const site = await siteListing(list);
  await Promise.all(Array.from({ length: 20 }, site.paths));
  expect(list).toHaveBeenCalledOnce();

  list.mockReturnValue([{ url: "/b" }]);
  expect(await site.paths()).toEqual(["/a"]);
  await site.change();
  expect(await site.paths()).toEqual(["/b"]);
  list.mockReturnValue([{ url: "/c" }]);
  skipAhead(3_600_000);
  expect(await site.paths()).toEqual(["/c"]);
});

test("answers 304 for as long as the content is the same, and gzip to those who take it", async () => {
  const list = onePage();
  const site = await siteListing(list);
  const file = await site.get("/sitemap-en-1.xml", { headers: { "accept-encoding": "gzip" } });
  expect(file.headers.get("content-encoding")).toBe("gzip");
  expect(locsOf(String(gunzipSync(await file.arrayBuffer())))).toEqual([`${ORIGIN}/en/a`]);
  const conditions = [
    ["/sitemap.xml", { "if-none-match": (await site.get("/sitemap.xml")).headers.get("etag") }],
    ["/sitemap-en-1.xml", { "if-none-match": file.headers.get("etag") }],
    ["/sitemap-en-1.xml", { "if-modified-since": file.headers.get("last-modified") }],
  ];
  async function statusesAfterChange() {
    skipAhead(60_000);
    await site.change();
    return Promise.all(
      conditions.map(async ([path, headers]) => (await site.get(path, { headers })).status),
    );
  }
  expect(await statusesAfterChange()).toEqual([304, 304, 304]);
  list.mockReturnValue([{ url: "/b" }]);
  expect(await statusesAfterChange()).toEqual([200, 200, 200]);
});

test.each([brokenStream, () => undefined])(
  "answers 503, and recovers, when %o fails",
  async (broken) => {
    const site = await siteListing(onePage().mockImplementationOnce(broken));
    skipAhead(0);
    for (const path of ["/sitemap.xml", "/sitemap-en-1.xml"]) {
      const { status, headers } = await site.get(path);
      expect([status, headers.get("retry-after")]).toEqual([503, "60"]);
    }
    expect(site.log()).toMatch(/:slug\W+ failed/);
    skipAhead(60_000);
    expect(await site.paths()).toEqual(["/a"]);
  },
);

test("keeps the last good sitemap through a failure and a restart, but not a move", async () => {
  const site = await siteListing(vi.fn(brokenStream).mockReturnValueOnce([{ url: "/a" }]));
  await site.crawl();
  await site.change();
  expect(await site.paths()).toEqual(["/a"]);
  expect(site.log()).toContain("The backend went away.");

  const { dataDir } = site;
  expect(await (await siteListing(brokenStream, { dataDir })).paths()).toEqual(["/a"]);
  const env = { FRONT_COMMERCE_URL: "https://new.example" };
  const moved = await siteListing(brokenStream, { dataDir, env });
  expect((await moved.get("/sitemap.xml")).status).toBe(503);
});

test("serves the former sitemap while a new one drags on", async () => {
  const list = onePage();
  const site = await siteListing(list);
  await site.crawl();
  let release;
  list.mockReturnValue(new Promise((resolve) => (release = resolve)));
  await site.change();
  expect(locsOf(await (await site.get("/sitemap-en-1.xml")).text())).toEqual([`${ORIGIN}/en/a`]);
  release([{ url: "/b" }]);
  expect(await site.paths()).toEqual(["/b"]);
});

test("makes the files again when they were deleted", async () => {
  const site = await siteListing(onePage());
  await site.crawl();
  await rm(`${site.dataDir}/cache`, { recursive: true });
  expect(await site.paths()).toEqual(["/a"]);
});

test("refuses a file that does not exist, and a POST", async () => {
  const { get } = await siteListing(onePage());
  for (const name of ["en-2", "en-0", "en-01", "de-1"]) {
    expect((await get(`/sitemap-${name}.xml`)).status).toBe(404);
  }
  expect((await get("/sitemap.xml", { method: "POST" })).status).toBe(405);
});
