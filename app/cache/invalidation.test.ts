import pino from "pino";
import { expect, test, vi } from "vitest";
import { Invalidation } from "./invalidation";

const create = () => new Invalidation(pino({ level: "silent" }));

test("clears pages after what they are made from, even if that fails", async () => {
  const cache = create();
  const steps = [];
  cache.onInvalidate(() => void steps.push(`pages at ${cache.epoch}`));
  cache.onInvalidate(
    async () => {
      await new Promise((resolve) => setTimeout(resolve, 10));
      steps.push(`values at ${cache.epoch}`);
      throw new Error("Redis is down");
    },
    { isSource: true },
  );
  await expect(cache.invalidate([{}])).rejects.toThrow("Redis is down");
  expect(steps).toEqual(["values at 1", "pages at 2"]);
});

test("stops waiting for a check that never ends, and starts no other", async () => {
  const cache = create();
  const check = vi.fn(() => new Promise(() => {}));
  cache.watch(check);
  await cache.catchUp();
  await cache.catchUp();
  expect(check).toHaveBeenCalledTimes(1);
});
