import { expect, test, vi } from "vitest";
import { lazyModule, lazyModules } from "./lazy-module";

const failing = (times) =>
  vi.fn(async () => (times-- > 0 ? Promise.reject(new Error("Offline")) : { answer: 42 }));

test("imports once for all callers, until its cache is cleared", async () => {
  const importer = failing(0);
  const statuses = [];
  const load = lazyModule(importer, { onTiming: ({ status }) => statuses.push(status) });
  expect(load.isCached()).toBe(false);
  await Promise.all([load.preload(), load()]);
  expect([await load(), load.isCached(), importer.mock.calls.length]).toEqual([
    { answer: 42 },
    true,
    1,
  ]);
  expect(statuses).toEqual(["loaded", "loaded", "cached"]);

  load.clearCache();
  expect(load.isCached()).toBe(false);
  await load();
  expect(importer).toHaveBeenCalledTimes(2);
});

test("tries again, and reports each failure", async () => {
  const onError = vi.fn();
  expect(await lazyModule(failing(2), { retries: 2, retryDelay: 1, onError })()).toEqual({
    answer: 42,
  });
  expect(onError.mock.calls.map(([, attempt]) => attempt)).toEqual([1, 2]);
  await expect(lazyModule(failing(2), { retries: 1, retryDelay: 1 })()).rejects.toThrow("Offline");
});

test("keeps no failure, and a preload does not reject", async () => {
  const load = lazyModule(failing(1));
  expect(await load.preload()).toBeUndefined();
  expect(await load()).toEqual({ answer: 42 });
});

test("keeps nothing when its cache is off", async () => {
  const load = lazyModule(failing(0), { cache: false });
  await load();
  expect(load.isCached()).toBe(false);
});

test("loads several modules side by side", async () => {
  const never = () => new Promise(() => {});
  const second = failing(0);
  void lazyModules({ never, second })();
  expect(second).toHaveBeenCalled();
  expect(await lazyModules({ a: async () => 1, b: async () => 2 })()).toEqual({ a: 1, b: 2 });
});
