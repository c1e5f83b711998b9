import { request } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { exampleProject, startShop } from "../support/shop";

const TOKEN = "a-token-for-operators";
const OFFICE = "203.0.113.7";

let shop;
beforeAll(async () => {
  shop = await startShop({
    project: exampleProject,
    env: {
      FRONT_COMMERCE_METRICS_TOKEN: TOKEN,
      FRONT_COMMERCE_DEBUG_TOKEN: TOKEN,
      FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZATION_TOKEN: TOKEN,
      FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZED_IPS: "203.0.113.0/24",
      FRONT_COMMERCE_SHUTDOWN_DELAY_IN_SECONDS: "2",
      FRONT_COMMERCE_TRUSTED_PROXIES: "loopback",
      WAREHOUSE_TOKEN: "the-warehouse-secret",
    },
  });
});
afterAll(() => shop.stop());

async function ask(path, init = {}) {
  const response = await fetch(shop.url + path, init);
  return { status: response.status, headers: response.headers, body: await response.text() };
}
const post = (path, body, headers) => ask(path, { method: "POST", body, headers, duplex: "half" });
const graphql = (query, headers) =>
  post("/en/graphql", JSON.stringify({ query }), {
    "content-type": "application/json",
    ...headers,
  });
const logOf = (requestId) =>
  shop
    .log()
    .split("\n")
    .filter((line) => line.includes(requestId));

async function cached(path) {
  await expect
    .poll(async () => (await ask(path)).headers.get("x-cache"), { timeout: 10_000 })
    .toBe("hit");
  return ask(path);
}

test("health names the check that fails, while the instance stays ready", async () => {
  const health = async () => JSON.parse((await ask("/__front-commerce/health")).body);
  expect(await health()).toMatchObject({ healthy: true, checks: { sessions: true } });
  await post("/en/api/warehouse?down");
  await expect.poll(health, { timeout: 10_000 }).toMatchObject({ checks: { warehouse: false } });
  expect((await ask("/__front-commerce/health")).status).toBe(503);
  expect((await ask("/__front-commerce/ready")).status).toBe(200);
});

test("metrics need their token, and count cached pages without naming a URL", async () => {
  await cached("/en/counted/measured");
  expect((await ask("/__front-commerce/metrics")).status).toBe(401);
  const headers = { authorization: `Bearer ${TOKEN}` };
  const { body } = await ask("/__front-commerce/metrics", { headers });
  expect(body).toMatch(/_seconds_count\{kind="page",status="200",cache="hit"\} [1-9]/);
  expect(body).toContain("process_resident_memory_bytes");
  expect(body).not.toContain("measured");
});

test("only a request with the debug token is told its timings, of a fresh rendering", async () => {
  expect((await cached("/en")).headers.has("server-timing")).toBe(false);
  const timings = async (token) =>
    (await ask("/en", { headers: { "debug-token": token } })).headers.get("server-timing");
  expect(await timings("wrong")).toBeNull();
  expect(await timings(TOKEN)).toMatch(/^hooks;dur=[\d.]+, response;dur=[\d.]+, graphql\.\w+;dur=/);
  expect((await ask("/en")).headers.has("server-timing")).toBe(false);
});

describe("an error", () => {
  const LEAK = /select \* from|hunter2|warehouse-secret|\.js:\d+/;

  test.each([
    ["/en/broken/loader", 500],
    ["/en/broken/loader.data", 500],
    ["/en/broken/component", 500],
    ["/en/broken/stream", 200],
    ["/en/broken/outage", 503],
    ["/en/broken/outage.data", 503],
  ])("at %s shows no stack or SQL", async (path, expected) => {
    const { status, body } = await ask(path);
    expect(status).toBe(expected);
    expect(body).not.toMatch(LEAK);
  });

  test.each([
    ["a loader", () => ask("/en/broken/loader?email=ada@example.com")],
    ["an action", () => post("/en/api/warehouse?fails")],
    ["a resolver", () => graphql("{ broken }")],
    ["a resolver's service", () => graphql("{ away }")],
  ])("of %s is logged under the response's id, with no secret", async (_, send) => {
    const { headers, body } = await send();
    expect(body).not.toMatch(LEAK);
    await expect
      .poll(() => logOf(headers.get("x-request-id")).join())
      .toContain("select * from parcels failed at postgres://shop:[hidden]@db/shop with [hidden]");
    expect(shop.log()).not.toMatch(/hunter2|warehouse-secret|ada@example/);
  });

  test("that is an outage has a code and a time to come back", async () => {
    expect((await ask("/en/broken/outage")).headers.get("retry-after")).toBe("30");
    const { status, body } = await graphql("{ away }");
    expect([status, JSON.parse(body).errors[0].extensions.code]).toEqual([503, "UNAVAILABLE"]);
  });
});

test("a proxy's request id is kept if it is plain, and no cached page has another's", async () => {
  const idFor = async (id) =>
    (await post("/en/api/warehouse", "", { "x-request-id": id })).headers.get("x-request-id");
  expect(await idFor("proxy-12345")).toBe("proxy-12345");
  expect(await idFor('"} {"level":60')).toMatch(/^[\da-f-]{36}$/);
  expect((await cached("/en/counted/ids")).headers.has("x-request-id")).toBe(false);
});

test("a page has its security headers, with an extension's sources, and HSTS on https", async () => {
  const { headers } = await cached("/en/counted/headers");
  expect(headers.get("x-content-type-options")).toBe("nosniff");
  expect(headers.get("x-frame-options")).toBe("SAMEORIGIN");
  expect(headers.get("content-security-policy")).toMatch(
    /script-src 'self' https:\/\/stats\.example( 'sha256-[^']+')+$/,
  );
  expect(headers.has("strict-transport-security")).toBe(false);
  const secure = await ask("/en", { headers: { "x-forwarded-proto": "https" } });
  expect(secure.headers.get("strict-transport-security")).toContain("max-age=");
});

test("another site's posts are refused, to GraphQL too", async () => {
  const headers = { origin: "https://other.example" };
  expect((await post("/en/api/warehouse", "", headers)).status).toBe(403);
  expect((await graphql("{ __typename }", headers)).status).toBe(403);
  expect((await graphql("{ __typename }", { origin: shop.url })).status).toBe(200);
});

describe("past a limit", () => {
  const chunked = (bytes) => new Blob([new Uint8Array(bytes)]).stream();

  test("a body is refused, whether or not it says its length", async () => {
    for (const path of ["/en/api/warehouse", "/en/graphql"]) {
      for (const body of [new Uint8Array(1e6 + 1), chunked(1e6 + 1)]) {
        expect(await post(path, body, { "content-type": "application/json" })).toMatchObject({
          status: 413,
          body: expect.stringContaining("1 MB"),
        });
      }
    }
    expect((await post("/en/api/warehouse", chunked(1e6))).body).toBe('{"bytes":1000000}');
  });

  test("an extension's own limit holds at its address", async () => {
    expect((await post("/en/api/warehouse?large", new Uint8Array(3e6))).status).toBe(200);
    expect((await post("/en/api/warehouse?large", chunked(3e6 + 1))).status).toBe(413);
  });

  test("a URL is refused", async () => {
    const { status, body } = await ask(`/en/search?q=${"a".repeat(8200)}`);
    expect([status, body]).toEqual([414, expect.stringContaining("8192")]);
  });

  test("a GraphQL operation is refused for its aliases or its depth", async () => {
    const aliases = Array.from({ length: 30 }, (_, index) => `a${index}: name`).join(" ");
    const twice = `{ categories { ...F children { ...F } } } fragment F on Category { ${aliases} }`;
    expect((await graphql(twice)).body).toContain("60 aliases, and the limit is 50");
    const deep = `{ categories { ${"children { ".repeat(19)} name ${"}".repeat(21)}`;
    expect((await graphql(deep)).body).toContain("21 fields deep, and the limit is 20");
  });
});

test("maintenance closes even cached pages, but not to allowed addresses, until it is ended", async () => {
  const order = (method, body) =>
    ask("/api/maintenance-mode", { method, body: JSON.stringify(body) });
  await cached("/en");
  expect((await order("POST", { token: "wrong" })).status).toBe(401);
  expect((await order("POST", { token: TOKEN, duration: 600_000 })).body).toBe('{"enabled":true}');

  const closed = await ask("/en");
  expect([closed.status, closed.body]).toEqual([503, expect.stringContaining("<h1")]);
  expect(Number(closed.headers.get("retry-after"))).toBeGreaterThan(500);
  expect((await graphql("{ __typename }")).status).toBe(503);
  expect((await ask("/en", { headers: { "x-forwarded-for": OFFICE } })).status).toBe(200);
  expect((await ask("/__front-commerce/ready")).status).toBe(200);

  await order("DELETE", { token: TOKEN });
  expect((await ask("/en")).status).toBe(200);
});

test("told to stop, it turns balancers away, and finishes a request that is under way", async () => {
  const upload = request(`${shop.url}/en/api/warehouse`, {
    method: "POST",
    headers: { "x-request-id": "the-last-request" },
  });
  const answered = new Promise((resolve, reject) =>
    upload.on("response", resolve).on("error", reject),
  );
  upload.write("half");
  await expect.poll(() => logOf("the-last-request").length).toBeGreaterThan(0);

  process.kill(shop.pid, "SIGTERM");
  const ready = () =>
    ask("/__front-commerce/ready").then(
      ({ status }) => status,
      () => "closed",
    );
  await expect.poll(ready, { timeout: 10_000 }).toBe(503);
  await expect.poll(ready, { timeout: 10_000 }).toBe("closed");
  upload.end("-way");
  expect((await (await answered).toArray()).join("")).toBe('{"bytes":8}');
});
