import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { preloadData } from "./keyed-data";
import { dropPreloads } from "./memory";

let calls;
const request = () => ++calls;

beforeEach(() => {
  calls = 0;
  vi.stubGlobal("window", {});
  dropPreloads();
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("asks again only when the key or a dependency differs", async () => {
  const asked = [
    ["a", [1]],
    ["a", [1]],
    ["a", [2]],
    ["b", [2]],
    ["a", [2]],
  ];
  expect(await Promise.all(asked.map(([key, deps]) => preloadData(key, request, deps)))).toEqual([
    1, 1, 2, 3, 2,
  ]);
});

test("keeps no failure", async () => {
  await expect(preloadData("a", () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
  expect(await preloadData("a", request)).toBe(1);
});

test("forgets a result that has expired, or that fifty newer ones have followed", async () => {
  vi.useFakeTimers();
  await preloadData("a", request);
  vi.advanceTimersByTime(30_001);
  expect(await preloadData("a", request)).toBe(2);
  for (let index = 0; index < 50; index++) await preloadData(String(index), () => null);
  expect(await preloadData("a", request)).toBe(3);
});

test("keeps nothing on the server", async () => {
  vi.unstubAllGlobals();
  expect([await preloadData("a", request), await preloadData("a", request)]).toEqual([1, 2]);
});
