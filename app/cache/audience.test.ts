import { expect, test } from "vitest";
import { audienceKey } from "./audience";

test("gives one key to the same permissions in any order, and another to any other set", () => {
  const key = audienceKey(["a", "b"]);
  const others = [["a", "c"], ["a"], [], ["a,b"], ["a", "b", "c"]].map(audienceKey);
  expect(new Set([key, ...others]).size).toBe(6);
  expect(audienceKey(["b", "a"])).toBe(key);
});
