import { expect, test, vi } from "vitest";
import { openSite, route } from "../../tests/e2e/seo/site";

const named = (sitemapFetcher) => [route("page/:id", { sitemapFetcher })];
const listing =
  (...urls) =>
  () =>
  () =>
    urls.map((url) => ({ url, data: url }));

test("lists static pages, but no layout, resource, param or excluded route", async () => {
  const site = await openSite({
    register: (Sitemap) => Sitemap.excludeRoutes(["/cart"]),
    routes: [
      route("help"),
      route("terms", undefined, { parentId: "help" }),
      route("blog"),
      route(undefined, undefined, { id: "blog index", index: true, parentId: "blog" }),
      route(":lang?/about"),
      route("feed", undefined, { module: {} }),
      ...["post/:id", "files/*", "admin/orders", "cart", "cart/empty", "cartoons"].map((path) =>
        route(path),
      ),
    ],
  });
  expect(await site.paths()).toEqual(["/help/terms", "/blog", "/about", "/cartoons"]);
});

test("leaves out a page whose handle, or whose layout's at its path, gives null or []", async () => {
  const site = await openSite({
    routes: [
      route("a", { getSitemapEntries: () => null }),
      route("b", { getSitemapEntries: async () => [] }),
      route(undefined, undefined, { id: "b index", index: true, parentId: "b" }),
      route("c", undefined, { parentId: "b" }),
    ],
  });
  expect(await site.paths()).toEqual(["/b/c"]);
});

test("runs a composition's fetchers together, and lists them in the order of registration", async () => {
  let release;
  const secondStarted = new Promise((resolve) => (release = resolve));
  async function* second() {
    release();
    yield { loc: "/b" };
    yield [{ route: "/c" }];
  }
  const site = await openSite({
    routes: named("all"),
    register(Sitemap) {
      Sitemap.registerFetcher("all", "A", () => () => secondStarted.then(() => [{ url: "/a" }]));
      Sitemap.registerFetcher("all", "B", async () => ({ default: second }));
    },
  });
  expect(await site.paths()).toEqual(["/a", "/b", "/c"]);
});

test("loads a fetcher only for a sitemap, and once however many routes name it", async () => {
  const load = vi.fn(listing("/a"));
  const site = await openSite({
    routes: [...named("all"), route("other/:id", { sitemapFetcher: "A" })],
    register: (Sitemap) => Sitemap.registerFetcher("all", "A", load),
  });
  await site.get("/robots.txt");
  expect(load).not.toHaveBeenCalled();
  expect(await site.paths()).toEqual(["/a"]);
  expect(load).toHaveBeenCalledOnce();
});

test("applies filters to their own fetcher alone, whichever was registered first", async () => {
  const site = await openSite({
    routes: named("all"),
    register(Sitemap) {
      Sitemap.registerFetcherFilter("A", async (all) => all.filter(({ data }) => data > "/a1"));
      Sitemap.registerFetcher("all", "A", listing("/a1", "/a2", "/a3"));
      Sitemap.registerFetcher("all", "B", listing("/0"));
      Sitemap.registerFetcherFilter("A", (all) => all.slice(0, 1));
    },
  });
  expect(await site.paths()).toEqual(["/a2", "/0"]);
});

test("logs a name that nothing registered, and a fetcher that no route names", async () => {
  const site = await openSite({
    routes: [route("about"), ...named("typo"), route("x/:id", { sitemapFetcher: "empty" })],
    register(Sitemap) {
      Sitemap.registerComposition("empty");
      Sitemap.registerFetcher("all", "A", listing("/a"));
    },
  });
  expect(await site.paths()).toEqual(["/about"]);
  expect(site.log()).toMatch(/typo.*no extension has registered[^]*"A.*is not used/);
  expect(site.log()).not.toContain("empty");
});

test("resolves GraphQL nodes, adds to a namespace, and overrides one or a composition", async () => {
  const nodes = (slug) => async () => [{ __typename: "Faq", slug }];
  const faq = {
    namespace: "Faq",
    typeDefs: `type Faq implements Sitemapable {
      path: String, priority: Float, lastmod: String, changefreq: String, seoImages: [SitemapImage]
    }`,
    resolvers: { Faq: { path: ({ slug }) => `/faq/${slug}` } },
    contextEnhancer({ loaders: { Sitemap } }) {
      Sitemap.registerNodesFetcher("Faq", nodes("a"));
      Sitemap.registerNodesFetcher("Faq", nodes("b"));
      Sitemap.registerNodesFetcher("Old", nodes("old"));
      Sitemap.overrideNodesFetcher("Old", nodes("new"));
      Sitemap.overrideNodesFetcher("all", nodes("mine"));
    },
  };
  const site = await openSite({
    modules: [faq],
    routes: named("all"),
    register: (Sitemap) => Sitemap.registerFetcher("all", "A", listing("/theirs")),
  });
  expect(await site.paths()).toEqual(["/faq/a", "/faq/b", "/faq/new", "/faq/mine"]);
});
