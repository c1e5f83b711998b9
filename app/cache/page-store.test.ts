import { randomBytes } from "node:crypto";
import pino from "pino";
import { expect, test } from "vitest";
import { Invalidation } from "./invalidation";
import { PageStore } from "./page-store";

const page = (bytes) => ({
  shopId: "en",
  tags: new Map(),
  lifetime: { sMaxAge: 60, staleWhileRevalidate: 0 },
  headers: new Headers(),
  body: randomBytes(bytes),
});

test("stays within its bytes, and keeps the pages that are used", async () => {
  const store = new PageStore(1_000_000, new Invalidation(pino()));
  const keys = Array.from({ length: 30 }, (_, index) => `/${index}`);
  for (const key of keys) {
    await store.add(key, page(100_000), 0);
    store.get("/0", Date.now());
  }
  await store.add("/huge", page(500_000), 0);
  const kept = [...keys, "/huge"].filter((key) => store.get(key, Date.now()));
  expect(kept).toEqual(["/0", ...keys.slice(-8)]);
});
