import pino from "pino";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startRedis } from "../../tests/support/redis";
import { lacksRedis } from "../../tests/support/requirements";
import { CacheControl } from "./cache-control";
import { readCaching } from "./config";
import { createDataLoaders } from "./data-loaders";
import { Invalidation } from "./invalidation";

/** One process's loaders. `load` is a request, and gives the ids that had to be fetched. */
async function startProcess(config, redisUrl?) {
  const logger = pino({ level: "silent" });
  const invalidation = new Invalidation(logger);
  const loaders = await createDataLoaders({
    caching: readCaching(config),
    redisUrl,
    invalidation,
    logger,
  });
  onTestFinished(loaders.close);
  const valueOf = (id) =>
    id === "none" ? null : id === "bad" ? new Error("Down") : [{ id, at: new Date(0) }];

  async function load(key, ids, options?) {
    const batches = [];
    const batch = async (asked) => (batches.push([...asked]), asked.map(valueOf));
    const values = await loaders
      .forRequest(
        "en",
        new CacheControl(),
      )(key)(batch, options)
      .loadMany(ids);
    expect(values).toEqual(ids.map(valueOf));
    return batches;
  }
  return { load, invalidation };
}

test("keeps nothing between requests by default, and splits large batches", async () => {
  const { load } = await startProcess({ defaultMaxBatchSize: 2 });
  await load("Price", ["a"]);
  expect(await load("Price", ["a", "b", "a", "c"])).toEqual([["a", "b"], ["c"]]);
});

test("keeps values and nulls, but no error, for the loaders that a strategy supports", async () => {
  const { load } = await startProcess({
    strategies: [
      { implementation: "Memory", supports: ["Catalog*"], disabledFor: ["CatalogStock"] },
    ],
  });
  const ids = ["a", "none", "bad"];
  for (const key of ["CatalogPrice", "CatalogStock", "Cart"]) await load(key, ids);
  expect(await load("CatalogPrice", ids)).toEqual([["bad"]]);
  expect(await load("CatalogStock", ids)).toEqual([ids]);
  expect(await load("Cart", ids)).toEqual([ids]);
});

test("fetches a value again once it has expired", async () => {
  const { load } = await startProcess({
    strategies: [{ implementation: "Memory", supports: "*" }],
  });
  await load("Price", ["a"], { expire: 0.05 });
  await vi.waitFor(async () => expect(await load("Price", ["a"])).toEqual([["a"]]));
});

test("names what is wrong in the settings", () => {
  expect(() => readCaching({ strategies: [{ implementation: "Disk", supports: "*" }] })).toThrow(
    'cache.strategies.0.implementation must be "Memory" or "Redis". Correct config/caching.ts.',
  );
});

describe.skipIf(lacksRedis())("on Redis", () => {
  test("processes share values and their invalidation, and go on without it", async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop("SIGKILL"));
    const config = { strategies: [{ implementation: "Redis", supports: "*" }] };
    const [one, two] = [
      await startProcess(config, redis.url),
      await startProcess(config, redis.url),
    ];
    const ids = ["a", "*", "b:c"];

    await one.load("Price", ids);
    expect(await one.load("Price", ids)).toEqual([]);
    expect(await two.load("Price", ids)).toEqual([]);
    await two.invalidation.invalidate([{ scope: "en", key: "Price", id: "*" }]);
    expect(await two.load("Price", ids)).toEqual([["*"]]);
    await two.invalidation.invalidate([{ key: "Price" }]);
    expect(await one.load("Price", ids)).toEqual([ids]);

    await redis.stop("SIGKILL");
    expect(await one.load("Price", ids)).toEqual([ids]);
  });
});
