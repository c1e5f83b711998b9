import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { lastBuild } from "../../../app/build/builds";
import { expect, testOn } from "../../support/e2e";
import { run } from "../../support/processes";
import { lacksXmllint } from "../../support/requirements";
import { bin, exampleProject } from "../../support/shop";
import { crawl, locsOf, rawGet, schemaErrors } from "./crawler";

const test = testOn({ project: exampleProject, env: { FRONT_COMMERCE_SITEMAP_TOKEN: "sesame" } });

test("lists an extension's pages, in each of the ways that it has", async ({ shop }) => {
  const { entries } = await crawl(shop.url);
  const fr = `${shop.url}/fr`;
  expect(entries.filter(({ loc }) => loc.startsWith(`${fr}/todo`))).toMatchObject([
    { loc: `${fr}/todo-owner/zo%C3%A9%20&%20co` },
    {
      loc: `${fr}/todo-tips`,
      priority: "0.4",
      images: [`${shop.url}/listed-by-the-server-alone.jpg`],
      languages: { "en-US": `${shop.url}/en/todo-tips` },
    },
    { loc: `${fr}/todo/1`, lastmod: "2024-03-01T10:00:00.000Z", changefreq: "monthly" },
    { loc: `${fr}/todo/list-moving`, lastmod: "2024-01-15", images: [`${shop.url}/favicon.svg`] },
  ]);
});

test("lists static pages, and no checkout, account, search or resource", async ({ shop }) => {
  const { urls } = await crawl(shop.url);
  const pages = ["", "/terms", "/blog", "/welcome"].map((page) => `${shop.url}/en${page}`);
  expect(urls).toEqual(expect.arrayContaining(pages));
  expect(urls.filter((url) => /\/(checkout|user|search|api)(\/|$)|\/help$/.test(url))).toEqual([]);
});

test("gives each host its own shops, and takes no URL from the Host header", async ({ shop }) => {
  const canada = shop.url.replace("localhost", "ca.localhost");
  const read = async (file, host) => (await rawGet(shop.url, file, { host })).body;
  expect(locsOf(await read("/sitemap.xml", new URL(canada).host))).toEqual([
    `${canada}/sitemap-ca-1.xml`,
  ]);
  expect(await read("/robots.txt", new URL(canada).host)).toContain(
    `Sitemap: ${canada}/sitemap.xml`,
  );

  expect(locsOf(await read("/sitemaps/sitemap.xml", "other.example"))).toEqual([
    `${shop.url}/sitemap-en-1.xml`,
    `${shop.url}/sitemap-fr-1.xml`,
  ]);
  for (const file of ["/sitemap-en-1.xml", "/robots.txt", "/en/gifts.html"]) {
    const body = await read(file, "other.example");
    expect([body.includes(shop.url), body.includes("other.example")]).toEqual([true, false]);
  }
});

test("keeps crawlers out of the checkout, but lets them see a search", async ({ request }) => {
  const robots = await (await request.get("/robots.txt")).text();
  expect(robots.split("\n")).toEqual(
    expect.arrayContaining(["Disallow: /fr/checkout$", "Disallow: /en/user/", "Disallow: /admin/"]),
  );
  expect(robots).not.toContain("search");
});

test("answers the sitemap query only with the token", async ({ request, shop }) => {
  const data = { query: "query Sitemap { sitemap { baseUrl nodes { path priority lastmod } } }" };
  const ask = async (headers) => (await request.post("/fr/graphql", { data, headers })).json();
  for (const headers of [{}, { "auth-token": "wrong" }]) {
    expect(await ask(headers)).toMatchObject({
      data: { sitemap: null },
      errors: [{ message: "The sitemap token is missing or wrong." }],
    });
  }
  const { baseUrl, nodes } = (await ask({ "auth-token": "sesame" })).data.sitemap;
  expect(nodes).toContainEqual({ path: "/todo/list-moving", priority: 0.3, lastmod: "2024-01-15" });
  expect(nodes.map((node) => (baseUrl + node.path).replace(/\/$/, ""))).toEqual(
    (await crawl(shop.url)).urls.filter((url) => url.startsWith(`${shop.url}/fr`)),
  );
});

test("writes with the command the files that the server sends", async ({ shop }) => {
  const out = path.join(shop.dataDir, "out");
  const read = (name) => readFileSync(path.join(out, name), "utf8");
  expect(await shop.cli("sitemap", "--out", out)).toMatchObject({ code: 0 });
  const { index, files } = await crawl(shop.url);
  expect(["sitemap.xml", "sitemap-en-1.xml", "sitemap-fr-1.xml"].map(read)).toEqual([
    index,
    ...files,
  ]);
  const canada = `ca.localhost_${new URL(shop.url).port}`;
  expect(existsSync(path.join(out, canada, "sitemap-ca-1.xml"))).toBe(true);
});

test("fails the command, and writes nothing, when a fetcher fails", async ({ shop }) => {
  const out = path.join(shop.dataDir, "unwritten");
  const env = { FRONT_COMMERCE_DATA_DIR: shop.dataDir, TODOS_API_URL: `${shop.url}/en/missing` };
  const args = [bin, "sitemap", "--out", out];
  const { code, output } = await run(process.execPath, args, { cwd: exampleProject, env });
  expect([code, existsSync(out)]).toEqual([1, false]);
  expect(output).toContain('"AcmeTodo" failed: The todo service answered 404.');
});

test("lists an imported product at once, with the time of its import", async ({ shop }) => {
  const before = await crawl(shop.url);
  const startedAt = new Date().toISOString();
  const sheet = path.join(shop.dataDir, "new.csv");
  writeFileSync(sheet, "sku,name,price\nN1,Brand new kettle,20\n");
  expect(await shop.cli("import", sheet)).toMatchObject({ code: 0 });

  const { entries } = await crawl(shop.url);
  const renewed = entries.filter(({ lastmod = "" }) => lastmod >= startedAt).map(({ loc }) => loc);
  expect(renewed).toEqual(["en", "fr"].map((id) => `${shop.url}/${id}/brand-new-kettle.html`));
  expect(entries).toHaveLength(before.entries.length + 2);
});

test("validates against the protocol's schema", async ({ shop }) => {
  test.skip(lacksXmllint(), "xmllint is not here.");
  const { index, files } = await crawl(shop.url);
  expect([index, ...files].map(schemaErrors)).toEqual(["", "", ""]);
});

test("keeps a handle's sitemap code out of the browser", ({ shop: _built }) => {
  function scriptsOf(side) {
    const folder = path.join(lastBuild(exampleProject), "dist", side);
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".js"));
    return names.map((name) => readFileSync(path.join(folder, name), "utf8")).join("\n");
  }
  const found = (side) => [...new Set(scriptsOf(side).match(/[\w-]+-the-server-alone/g))].sort();
  expect(found("server")).toEqual(["known-to-the-server-alone", "listed-by-the-server-alone"]);
  expect(found("client")).toEqual([]);
  expect(scriptsOf("client")).toContain("Tips for getting things done");
});
