import { randomBytes } from "node:crypto";
import { expect, onTestFinished, test } from "vitest";
import { startBucket } from "../../tests/support/bucket";
import { measureImage } from "./measure.server";
import { openMediaStore } from "./store/open-store.server";
import { bytesOf, colourAt, photo, startProxy } from "./testing/fixtures";
import { warmImages } from "./warm.server";

const images = { presets: { small: { width: 40, height: 20, sizes: [1] } } };

async function proxyOnBucket() {
  const bucket = await startBucket();
  onTestFinished(bucket.stop);
  const media = await startProxy({ env: bucket.env, images });
  return { bucket, media, store: openMediaStore(media.settings) };
}

test("resizes a bucket's photo into the local cache, and follows its changes", async () => {
  const { bucket, media, store } = await proxyOnBucket();
  const colour = async () => colourAt(await bytesOf(media.get("a b.jpg?format=small")), 5, 5);
  expect((await media.get("a b.jpg")).status).toBe(404);
  await store.put("a b.jpg", await photo(400, 200, "red"));
  expect([await colour(), await colour()]).toEqual(["red", "red"]);
  expect(bucket.requests.filter((request) => request.startsWith("GET"))).toHaveLength(1);
  expect([await media.cachedFiles(), [...bucket.objects]].map(({ length }) => length)).toEqual([
    1, 1,
  ]);

  await store.put("a b.jpg", await photo(400, 200, "blue"));
  await expect.poll(colour, { timeout: 10_000 }).toBe("blue");
  await store.delete("a b.jpg");
  const status = async () => (await media.get("a b.jpg?format=small")).status;
  await expect.poll(status, { timeout: 10_000 }).toBe(404);
});

test("streams a large file from the bucket, whole or by range", async () => {
  const { media, store } = await proxyOnBucket();
  const video = randomBytes(900_000);
  await store.put("a.mp4", video);
  expect((await bytesOf(media.get("a.mp4"))).equals(video)).toBe(true);
  const part = await bytesOf(media.get("a.mp4", { range: "bytes=800000-800009" }));
  expect(part).toEqual(video.subarray(800_000, 800_010));
});

test("keeps serving what it has resized while the bucket fails, and a 503 for the rest", async () => {
  const { bucket, media, store } = await proxyOnBucket();
  for (const name of ["a.jpg", "b.jpg"]) await store.put(name, await photo());
  await media.get("a.jpg?format=small");
  bucket.faults.failures = Infinity;
  bucket.requests.length = 0;
  while (bucket.requests.length < 3) {
    expect((await media.get("a.jpg?format=small")).status).toBe(200);
  }
  expect((await media.get("b.jpg?format=small")).status).toBe(503);
});

test("measures and warms the images of a bucket", async () => {
  const { media, store } = await proxyOnBucket();
  await store.put("a.jpg", await photo(400, 200));
  expect(await measureImage(media.settings, "a.jpg")).toEqual({ width: 400, height: 200 });
  await warmImages({ settings: media.settings, presets: [], images, output: { write() {} } });
  const response = await media.get("a.jpg?format=small", { accept: "image/webp" });
  expect(response.headers.get("x-cache")).toBe("HIT");
});
