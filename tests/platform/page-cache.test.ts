import { afterAll, beforeAll, expect, test } from "vitest";
import { exampleProject, startShop } from "../support/shop";

const TOKEN = "a-token-for-tests";
const BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

let shop;
beforeAll(async () => {
  shop = await startShop({
    project: exampleProject,
    env: { FRONT_COMMERCE_CACHE_API_TOKEN: TOKEN },
  });
});
afterAll(() => shop.stop());

async function get(path, headers = {}) {
  const response = await fetch(shop.url + path, { headers: { "User-Agent": BROWSER, ...headers } });
  const body = await response.text();
  const text = /\w+ #\d+ for \w+ \[.*?\]/.exec(body)?.[0];
  return {
    status: response.status,
    headers: response.headers,
    cache: response.headers.get("x-cache"),
    body,
    text,
  };
}

const texts = async (path, ...visitors) => {
  const found = [];
  for (const headers of visitors) found.push((await get(path, headers)).text);
  return found;
};

const purge = (path, init = {}) =>
  fetch(`${shop.url}/_cache${path}`, { headers: { "auth-token": TOKEN }, ...init });

test.each(["/en/counted/page", "/en/counted/data.data"])(
  "%s is rendered once, then served as it was",
  async (path) => {
    const first = await get(path);
    // A copy allows its scripts by their hashes.
    const kept = first.body.replaceAll(/ nonce="\w+"/g, "");
    for (const encoding of ["br", "gzip", "identity"]) {
      const again = await get(path, { "Accept-Encoding": encoding });
      expect([first.cache, again.cache, again.body]).toEqual(["miss", "hit", kept]);
      expect(again.headers.get("content-encoding") ?? "identity").toBe(encoding);
    }
  },
);

test("a browser that has the page gets a 304", async () => {
  await get("/en/counted/etag");
  const etag = (await get("/en/counted/etag")).headers.get("etag");
  expect(await get("/en/counted/etag", { "If-None-Match": etag })).toMatchObject({
    status: 304,
    body: "",
  });
  expect((await get("/en/counted/etag", { "If-None-Match": 'W/"other"' })).status).toBe(200);
});

test("a route that does not opt in is rendered each time", async () => {
  expect(await texts("/en/counted/own?uncached=1", {}, {})).toEqual([
    "own #1 for shopper []",
    "own #2 for shopper []",
  ]);
});

test("tracking parameters and the order of the others make no new page", async () => {
  await get("/en/counted/ads?a=1&b=2");
  expect((await get("/en/counted/ads?utm_source=x&b=2&gclid=me&a=1")).cache).toBe("hit");
  expect((await get("/en/counted/ads?a=1&b=3")).cache).toBe("miss");
});

test("many simultaneous misses cause one rendering", async () => {
  const all = await Promise.all(
    Array.from({ length: 30 }, () => get("/en/counted/rush?delay=300")),
  );
  expect([...new Set(all.map(({ text }) => text))]).toEqual(["rush #1 for shopper []"]);
});

test("shoppers with a cart share a page, and it holds nobody's cookie or click id", async () => {
  const carts = Array.from({ length: 20 }, (_, index) => `cart=${index}`);
  const all = await Promise.all(
    carts.map((Cookie) => get("/en/counted/carts?delay=300", { Cookie })),
  );
  const own = all.filter(({ text }, index) => text === `carts #1 for shopper [${carts[index]}]`);
  const shared = all.filter(({ text }) => text === "carts #2 for shopper []");
  expect([own.length, shared.length]).toEqual([1, 19]);

  await get("/en/counted/click?gclid=mine");
  expect((await get("/en/counted/click")).text).toBe("click #2 for shopper []");
});

test("a page that shows where its visitor comes from is not another's", async () => {
  const referred = { Referer: "https://mail.example/?token=1" };
  expect(await texts("/en/counted/from", referred, {})).toEqual([
    "from #1 for shopper [https://mail.example/?token=1]",
    "from #2 for shopper []",
  ]);
  await get("/en/counted/address?ip=1");
  expect((await get("/en/counted/address?ip=1")).text).toContain("#2");
});

test("a hook's rate limit counts each request once, cached or not, and has the theme's page", async () => {
  const answers = [];
  for (const Cookie of ["a=1", "a=1", "a=1", "role=staff", "a=1"])
    answers.push(await get("/en/counted/guarded", { Cookie }));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 429]);
  expect([answers[2].cache, answers[4].headers.has("retry-after")]).toEqual(["hit", true]);
  expect(answers[4].body).toContain("One moment, please");
});

test.each(["/en/counted/partial", "/en/counted/partial.data"])(
  "%s is not kept when its streamed data fails",
  async (path) => {
    await get(`${path}?lateFails=1&late=100`);
    expect(await get(`${path}?lateFails=1&late=100`)).toMatchObject({ status: 200, cache: "miss" });
  },
);

test("a promise that fails with nothing awaiting it is logged, and the server goes on", async () => {
  await get("/en/counted/stray?stray=1");
  await expect.poll(shop.log).toMatch(/Nobody awaits this.*Unhandled rejection/);
  expect((await get("/en/counted/after")).status).toBe(200);
});

test("a response that sets a cookie is never shared", async () => {
  await get("/en/counted/session?cookie=1");
  expect((await get("/en/counted/session?cookie=1")).headers.getSetCookie()).toEqual(["visitor=2"]);
});

test("visitors with different permissions, or whom a hook made private, never get another's copy", async () => {
  const staff = { Cookie: "role=staff" };
  expect(await texts("/en/counted/roles", staff, {}, staff, { Cookie: "preview=1" }, {})).toEqual([
    "roles #1 for staff [role=staff]",
    "roles #2 for shopper []",
    "roles #3 for staff [role=staff]",
    "roles #4 for shopper [preview=1]",
    "roles #2 for shopper []",
  ]);
});

test("a stale page is served while it is renewed, and through a failure", async () => {
  const path = "/en/counted/stale?fresh=0&stale=600&fails=2";
  await get(path);
  const seen = new Set();
  await expect
    .poll(
      async () => {
        const { status, cache, text } = await get(path);
        seen.add(`${status} ${cache}`);
        return text;
      },
      { timeout: 20_000 },
    )
    .not.toContain("#1");
  expect([...seen]).toEqual(["200 stale"]);
});

test("a page past its time is rendered again, and an error is not kept", async () => {
  await get("/en/counted/expired?fresh=0");
  expect((await get("/en/counted/expired?fresh=0")).text).toContain("#2");
  expect((await get("/en/counted/error?fails=1")).status).toBe(503);
  expect((await get("/en/counted/error?fails=1")).status).toBe(200);
});

test("slow data streams to a browser, and a crawler gets the finished page", async () => {
  expect((await get("/en/counted/slow?late=1500")).body).toContain("Waiting");
  const { body } = await get("/en/counted/slow?late=1500", { "User-Agent": "Googlebot/2.1" });
  expect([body.includes("<p>Waiting"), body.includes("<p>Came late")]).toEqual([false, true]);
});

test("/_cache drops the pages of one thing, in one shop or in all", async () => {
  const paths = ["/en/counted/a", "/fr/counted/a", "/en/counted/b"];
  const states = () => Promise.all(paths.map(async (path) => (await get(path)).cache));
  await states();
  expect(await states()).toEqual(["hit", "hit", "hit"]);

  expect((await purge("/en/counted/a")).status).toBe(204);
  expect(await states()).toEqual(["miss", "hit", "hit"]);
  await states();
  await purge("", {
    method: "POST",
    body: JSON.stringify([{ scope: "all", key: "counted", id: "a" }]),
  });
  expect(await states()).toEqual(["miss", "miss", "hit"]);
  await states();
  await purge("");
  expect(await states()).toEqual(["miss", "miss", "miss"]);
});

test("a page that was being rendered during a change is not kept", async () => {
  const rendering = get("/en/counted/race?delay=1500");
  // This page shares the count, so a gap in it shows that the other's loader has started.
  let asked = 0;
  await expect
    .poll(async () => (await get("/en/counted/race?uncached=1")).text.includes(`#${++asked} `))
    .toBe(false);
  await purge("/all/counted/race");
  await rendering;
  expect((await get("/en/counted/race?delay=1500")).cache).toBe("miss");
});

test("/_cache refuses a wrong token, shop or body", async () => {
  expect((await purge("", { headers: { "auth-token": "wrong" } })).status).toBe(401);
  expect(await (await purge("/de")).json()).toEqual({
    error: 'The scope "de" is none of: all, en, fr, ca.',
  });
  expect((await purge("", { method: "POST", body: '[{ "sku": "A" }]' })).status).toBe(400);
});

test("a data loader batches, keeps its values for each shop, and is cleared by /_cache", async () => {
  const stock = async (base) => {
    const query = encodeURIComponent('{ a: stock(sku: "A") b: stock(sku: "B") }');
    const { a, b } = JSON.parse((await get(`${base}/graphql?query=${query}`)).body).data;
    return [a, b];
  };
  expect(await stock("/en")).toEqual(["A from call 1", "B from call 1"]);
  expect(await stock("/fr")).toEqual(["A from call 2", "B from call 2"]);
  await purge("/en/Stock/B");
  expect(await stock("/en")).toEqual(["A from call 1", "B from call 3"]);
});

test("built files are precompressed and immutable", async () => {
  const script = /\/assets\/entry\.client-[\w-]+\.js/.exec(
    (await get("/en/counted/assets")).body,
  )[0];
  const { headers } = await get(script, { "Accept-Encoding": "br" });
  expect([headers.get("content-encoding"), headers.get("cache-control")]).toEqual([
    "br",
    "public, max-age=31536000, immutable",
  ]);
});
