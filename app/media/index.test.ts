import { expect, test, vi } from "vitest";
import { createResizedImageResponse, type FetchImage } from "./index.server";
import { photo, sizeOf, startProxy } from "./testing/fixtures";

function ask(query: string, fetchImage: FetchImage, cacheDuration?: number) {
  const request = new Request(`http://shop.example/en/avatar?${query}`);
  return createResizedImageResponse(request, fetchImage, { cacheDuration });
}

test("resizes what the callback gives, into the running proxy's cache, for a year", async () => {
  const media = await startProxy();
  const bytes = await photo();
  const response = await ask("format=small&extension=webp", () =>
    new Response(bytes).arrayBuffer(),
  );
  expect(response.headers.get("content-type")).toBe("image/webp");
  expect(response.headers.get("cache-control")).toBe("public, max-age=31536000");
  expect(await sizeOf(response)).toBe("136x168");
  expect(await media.cachedFiles()).toContainEqual(expect.stringContaining("/small/"));
});

test("calls back once for each image, whatever its variants", async () => {
  await startProxy();
  const fetchImage = vi.fn(() => photo());
  await Promise.all(
    ["id=1&format=small", "format=swatch&id=1"].map((query) => ask(query, fetchImage)),
  );
  await ask("id=1", fetchImage);
  expect(fetchImage).toHaveBeenCalledTimes(1);
  await ask("id=2", fetchImage);
  expect(fetchImage).toHaveBeenCalledTimes(2);
});

test("calls back again once cacheDuration has passed", async () => {
  await startProxy();
  await ask("", () => photo(10, 10), 0);
  expect(await sizeOf(ask("", () => photo(20, 20), 0))).toBe("20x20");
});

test("gives each simultaneous request the Response that was thrown, and forgets it", async () => {
  await startProxy();
  const missing = () => Promise.reject(new Response("No avatar", { status: 404 }));
  for (const response of await Promise.all([ask("", missing), ask("", missing)])) {
    expect([response.status, await response.text()]).toEqual([404, "No avatar"]);
  }
  expect((await ask("", () => photo())).status).toBe(200);
});

test("logs a callback's error, and does not show it", async () => {
  const media = await startProxy();
  const response = await ask("", () => Promise.reject(new Error("token expired")));
  expect(response.status).toBe(500);
  expect(await response.text()).not.toContain("token");
  expect(media.logs).toEqual([expect.stringContaining("token expired")]);
});

test("checks the query before it calls back", async () => {
  await startProxy();
  const fetchImage = vi.fn(() => photo());
  expect((await ask("format=huge", fetchImage)).status).toBe(400);
  expect(fetchImage).not.toHaveBeenCalled();
});

test("gives up on a callback that never settles, with a 504", async () => {
  await startProxy({ limits: { downloadSeconds: 0.05 } });
  expect((await ask("", () => new Promise(() => {}))).status).toBe(504);
});

test("says when to retry while the queue is full", async () => {
  await startProxy({ limits: { downloadsAtOnce: 1, waiting: 0 } });
  let overflow: Response | undefined;
  await ask("id=1", async () => {
    overflow = await ask("id=2", () => photo());
    return photo();
  });
  expect([overflow?.status, overflow?.headers.get("retry-after")]).toEqual([503, "2"]);
});
