import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startRedis } from "../support/redis";
import { lacksRedis } from "../support/requirements";
import { exampleProject, startShop } from "../support/shop";

/** Each of its connections says when it goes and when it returns. */
const hasRedisAgain = (shop) =>
  shop.log().split("Redis is down").length === shop.log().split("Redis is back").length;

describe.skipIf(lacksRedis())("two processes that share a Redis, with a limit of 50", () => {
  let redis;
  const shops = [];

  beforeAll(async () => {
    redis = await startRedis();
    const options = {
      project: exampleProject,
      env: { REDIS_URL: redis.url, FRONT_COMMERCE_CACHE_API_TOKEN: "clear" },
    };
    shops.push(await startShop(options), await startShop(options));
  });
  afterAll(() => Promise.all([redis?.stop("SIGKILL"), ...shops.map((shop) => shop.stop())]));

  /** Sends 200 requests at once, each with a forged address, and counts the statuses. */
  async function rush(show) {
    const counts = {};
    await Promise.all(
      Array.from({ length: 200 }, async (_, index) => {
        const response = await fetch(`${shops[index % 2].url}/en/api/tickets/${show}`, {
          method: "POST",
          headers: { "X-Forwarded-For": `203.0.113.${index}` },
        });
        await response.text();
        counts[response.status] = (counts[response.status] ?? 0) + 1;
      }),
    );
    return counts;
  }

  const logged = (pattern, times) =>
    expect
      .poll(() => shops.map((shop) => shop.log().match(pattern)?.length), { timeout: 20_000 })
      .toEqual([times, times]);

  test("let exactly 50 of 200 concurrent requests pass", async () => {
    expect(await rush("opening")).toEqual({ 200: 50, 429: 150 });
  });

  test("count per process while Redis is down, and together once it is back", async () => {
    await redis.stop("SIGKILL");
    expect(await rush("outage")).toEqual({ 200: 100, 429: 100 });
    await logged(/Redis is down: limits/g, 1);

    redis = await startRedis(redis.port);
    await expect.poll(() => shops.every(hasRedisAgain), { timeout: 20_000 }).toBe(true);
    expect(await rush("encore")).toEqual({ 200: 50, 429: 150 });
  });

  test("clear each other's cached pages, also after Redis has restarted", async () => {
    const state = async () => {
      const response = await fetch(`${shops[1].url}/en/counted/shared`);
      await response.text();
      return response.headers.get("x-cache");
    };
    await expect.poll(state, { timeout: 10_000 }).toBe("hit");
    await fetch(`${shops[0].url}/_cache/en/counted/shared`, { headers: { "auth-token": "clear" } });
    await expect.poll(state, { timeout: 10_000 }).toBe("miss");
  });

  test("don't hang on a Redis that has stopped answering", async () => {
    redis.child.kill("SIGSTOP");
    expect(await rush("frozen")).toEqual({ 200: 100, 429: 100 });
  });
});
