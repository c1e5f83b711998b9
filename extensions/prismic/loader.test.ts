import { inspect } from "node:util";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { CacheControl } from "../../app/cache/cache-control";
import { Invalidation } from "../../app/cache/invalidation";
import { documentOf, linkTo } from "../../tests/e2e/services/prismic-content";
import { ACCESS_TOKEN, startPrismic } from "../../tests/e2e/services/prismic-server";
import { Repository } from "./api/repository";
import { ListQuery } from "./list-query";
import { PrismicLoader } from "./loader";
import { LinkTransformer } from "./transformers/link";

const prismic = await startPrismic();
afterAll(prismic.close);

const faq = (question: string, header = {}) => documentOf("faq", { question }, header);

beforeEach(() => {
  prismic.intercept = undefined;
  prismic.requests.length = 0;
  prismic.publish([faq("First")]);
});

/** A server's repository, and a maker of its requests' loaders. */
function connect(options = {}) {
  const logger = { warn: vi.fn() };
  const Cache = new Invalidation(logger);
  const invalidated = vi.fn();
  Cache.onInvalidate(invalidated);
  const endpoint = new URL("/api/v2", prismic.url);
  const repository = new Repository(
    { endpoint, accessToken: ACCESS_TOKEN, cacheTtl: 3600, ...options },
    { Cache, logger },
  );
  function open({ locale = "en-US", cacheControl = new CacheControl() } = {}) {
    const shop = { id: "shop", locale };
    return new PrismicLoader(repository, {
      config: { shop, shops: [shop], prismic: { languages: {} } },
      services: { CacheControl: cacheControl, logger },
      loaders: {},
    });
  }
  const question = async () => (await open().loadSingle("faq")).question;
  return { open, question, Cache, invalidated, logger };
}

const tooMany = (headers = {}) => new Response(null, { status: 429, headers });

test("asks once for what many requests load, and gives each its own copy", async () => {
  const { open, question } = connect();
  const [first] = await Promise.all([open().loadSingle("faq"), question(), question()]);
  first._meta.tags.push("changed");
  expect((await open().loadSingle("faq"))._meta.tags).not.toContain("changed");
  expect(prismic.requests).toHaveLength(2);
  expect(inspect(first, { depth: null })).not.toContain(ACCESS_TOKEN);
});

test("finds a publication with no webhook, and drops the pages of the former one", async () => {
  const { question, invalidated } = connect({ cacheTtl: 0 });
  await question();
  const { ref } = prismic;
  prismic.publish([faq("Second")]);
  await expect.poll(question, { timeout: 20_000 }).toBe("Second");
  expect(invalidated.mock.calls).toEqual([[[{ key: "prismic", id: ref }]]]);
});

test("moves to the latest ref when its own has expired", async () => {
  const { open, question } = connect();
  await question();
  prismic.publish([faq("Second"), faq("Third")]);
  const lists = [1, 2].map((page) => open().loadList(new ListQuery(1, page)));
  expect(await Promise.all(lists)).toMatchObject([
    { list: [{ question: "Second" }], total: 2, pageCount: 2 },
    { list: [{ question: "Third" }] },
  ]);
  expect(await question()).toBe("Second");
});

test("does not keep a ref that was on its way when the webhook came", async () => {
  const { question, Cache } = connect();
  const before = await (await fetch(`${prismic.url}/api/v2?access_token=${ACCESS_TOKEN}`)).json();
  const formerResults = { results: [faq("First")] };
  prismic.intercept = async (url) => {
    if (url.searchParams.get("ref") === before.refs[0].ref) return Response.json(formerResults);
    if (prismic.ref !== before.refs[0].ref) return undefined;
    prismic.publish([faq("Second")]);
    await Cache.invalidate([{ key: "prismic" }]);
    return Response.json(before);
  };
  expect([await question(), await question()]).toEqual(["First", "Second"]);
});

test("retries a 429, three times at most, and not if told to wait too long", async () => {
  prismic.intercept = () => prismic.requests.length === 1 && tooMany();
  expect(await connect().question()).toBe("First");

  for (const [headers, attempts] of [
    [{}, 3],
    [{ "retry-after": "3600" }, 1],
  ]) {
    prismic.requests.length = 0;
    prismic.intercept = () => tooMany(headers);
    await expect(connect().question()).rejects.toHaveProperty(
      "cause.message",
      "Prismic answered with 429.",
    );
    expect(prismic.requests).toHaveLength(attempts);
  }
});

test.each([
  ["silence", () => new Promise(() => {}), /too slow/, { timeout: 50 }],
  ["a web page", () => new Response("<h1>Back soon</h1>"), /no content/],
  ["a wrong token", undefined, /FRONT_COMMERCE_PRISMIC_ACCESS_TOKEN/, { accessToken: "other" }],
  ["a wrong name", () => new Response(null, { status: 404 }), /REPOSITORY_NAME/],
  [
    "a ref that is never good",
    (url) => url.searchParams.has("ref") && new Response(null, { status: 410 }),
    /just given/,
  ],
  [
    "a bad query",
    (url) => Response.json({ message: url.href }, { status: 400 }),
    /refused a query/,
  ],
])(
  "explains %s, without the token, and keeps no page",
  async (_name, intercept, why, options = {}) => {
    prismic.intercept = intercept;
    const cacheControl = new CacheControl();
    const loading = connect(options).open({ cacheControl }).loadSingle("faq");
    const error = inspect(await loading.catch((thrown) => thrown), { depth: null });
    expect(error).toMatch(why);
    expect(error).not.toContain(ACCESS_TOKEN);
    expect(cacheControl.isPrivate).toBe(true);
  },
);

test("serves its last results while Prismic is down", async () => {
  const { question, logger } = connect({ cacheTtl: 0 });
  await question();
  prismic.intercept = () => new Response(null, { status: 503 });
  expect(await question()).toBe("First");
  await expect.poll(() => logger.warn.mock.calls.length, { timeout: 20_000 }).toBe(1);
  expect(await question()).toBe("First");
});

test("takes a type with nothing published to have no document", async () => {
  await expect(connect().open().loadByUID("article", "a")).rejects.toThrow(
    'There is no article with the uid "a".',
  );
});

test("gives by id the translation in the shop's language, or else the document itself", async () => {
  const french = faq("Premier", { lang: "fr-fr" });
  const english = faq("First", { alternate_languages: [{ id: french.id, lang: "fr-fr" }] });
  prismic.publish([english, french]);
  const { open } = connect();
  expect((await open({ locale: "fr-CA" }).loadByID(english.id)).question).toBe("Premier");
  expect((await open({ locale: "de-DE" }).loadByID(english.id)).question).toBe("First");
  expect((await open().loadByID(french.id)).question).toBe("Premier");
});

test("makes a path from a text field and two levels of relationships", async () => {
  const music = documentOf("category", { parent: { link_type: "Any" } }, { uid: "music" });
  const jazz = documentOf("category", { parent: linkTo(music) }, { uid: "jazz" });
  const album = (url: string, category: object) => documentOf("album", { url, category });
  const blue = album("/été bleu", linkTo(jazz));
  const albums = [blue, album("alone", { link_type: "Any" }), album("hidden", linkTo(jazz))];
  prismic.publish([music, jazz, ...albums, documentOf("faq", { link: linkTo(blue) })]);
  const loader = connect().open();
  loader.defineContentTransformers("faq", { fieldTransformers: { link: new LinkTransformer() } });
  loader.registerRoutableType({
    typeIdentifier: "album",
    urlFieldName: "url",
    graphQLType: "Album",
    path: "/albums/:section?/:category?/:url",
    resolvers: { category: "category", section: "category.parent" },
    postTransformer: (_path, content, params) => content.url !== "hidden" && { ...content, params },
  });
  const path = "/albums/music/jazz/%C3%A9t%C3%A9%20bleu";

  const match = (url: string) => loader.routes.match(url);
  expect(await match(decodeURI(path))).toEqual({ type: "Album", identifier: "été bleu" });
  expect(await match("/albums/alone")).toEqual({ type: "Album", identifier: "alone" });
  expect(await match("/albums/rock/été bleu")).toEqual({ redirectTo: path });
  expect(await match("/albums/music/jazz/hidden")).toBeUndefined();
  expect(await loader.loadRoutable("album", "été bleu")).toMatchObject({
    path,
    params: { section: "music" },
  });
  await expect(loader.loadRoutable("album", "hidden")).rejects.toThrow("There is no album");
  expect((await loader.loadSingle("faq")).link).toBe(path);
  const nodes = await loader.routes.sitemapNodes("album");
  expect(nodes.map((node) => node.path)).toEqual([path, "/albums/alone"]);
});

test("refuses a page that Prismic would cut short, or that cannot exist", () => {
  expect(() => new ListQuery(101)).toThrow("A page holds from 1 to 100 documents, not 101.");
  expect(() => new ListQuery(10, 0)).toThrow("there is no page 0");
});
