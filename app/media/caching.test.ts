import { readFile, rm, stat, utimes, writeFile } from "node:fs/promises";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../../tests/support/temporary-folder";
import { createQueue } from "./concurrency";
import { createDiskCache } from "./disk-cache.server";
import { bytesOf, colourAt, photo, sizeOf, startProxy } from "./testing/fixtures";

const SMALL = "a.jpg?format=small";

async function withPhoto(options = {}) {
  const media = await startProxy(options);
  await media.put("a.jpg", await photo());
  return media;
}

describe("the proxy's cache", () => {
  test("resizes once, across restarts and spellings of the query", async () => {
    const media = await withPhoto();
    expect((await media.get(SMALL)).headers.get("x-cache")).toBe("MISS");
    const restarted = await startProxy({ settings: media.settings });
    const response = await restarted.get("a.jpg?utm=1&dpi=x1&bg=fff&cover=false&format=small");
    expect(response.headers.get("x-cache")).toBe("HIT");
    expect(await sizeOf(response)).toBe("136x168");
    expect(await media.cachedFiles()).toHaveLength(1);
  });

  test("takes one turn in the queue for many simultaneous requests", async () => {
    const media = await withPhoto({ limits: { resizesAtOnce: 1, waiting: 0 } });
    const responses = await Promise.all(Array.from({ length: 30 }, () => media.get(SMALL)));
    expect(new Set(responses.map(({ status }) => status))).toEqual(new Set([200]));
  });

  test("answers a known ETag with a 304, and resizes nothing for it", async () => {
    const media = await withPhoto();
    const etag = (await media.get(SMALL)).headers.get("etag");
    await rm(media.cacheDir, { recursive: true });
    const restarted = await startProxy({ settings: media.settings });
    const known = { "if-none-match": `"other", W/${etag}` };
    const { status, headers } = await restarted.get(SMALL, known);
    expect([status, headers.get("etag"), headers.get("vary")]).toEqual([304, etag, "Accept"]);
    expect(await media.cachedFiles()).toEqual([]);
    expect((await restarted.get(SMALL, { ...known, accept: "image/webp" })).status).toBe(200);
  });

  test("follows the original when it is replaced, broken, mended and removed", async () => {
    const media = await withPhoto();
    const etag = (await media.get(SMALL)).headers.get("etag")!;
    await media.put("a.jpg", await photo(400, 200, "blue"));
    const renewed = await bytesOf(media.get(SMALL, { "if-none-match": etag }));
    expect(await colourAt(renewed, 68, 84)).toBe("blue");
    await media.put("a.jpg", "broken");
    expect((await media.get(SMALL)).status).toBe(422);
    await media.put("a.jpg", await photo());
    expect((await media.get(SMALL)).status).toBe(200);
    await rm(path.join(media.settings.mediaDir, "a.jpg"));
    expect((await media.get(SMALL)).status).toBe(404);
  });

  test("follows a preset that changes", async () => {
    const media = await withPhoto();
    await media.get(SMALL);
    const images = { defaultBgColor: "FFFFFF", presets: { small: { width: 30, height: 40 } } };
    const restarted = await startProxy({ settings: media.settings, images });
    expect(await sizeOf(restarted.get(SMALL))).toBe("30x40");
  });

  test.for([0, 200])("rebuilds an entry that was cut to %i bytes", async (length) => {
    const media = await withPhoto();
    const image = await bytesOf(media.get(SMALL));
    const [file] = await media.cachedFiles();
    const entry = await readFile(file!);
    await writeFile(file!, entry.subarray(0, length));
    const restarted = await startProxy({ settings: media.settings });
    expect(await bytesOf(restarted.get(SMALL))).toEqual(image);
    expect(await readFile(file!)).toEqual(entry);
  });

  test("serves while it cannot write, warns once, and recovers with no restart", async () => {
    const media = await withPhoto();
    const obstacle = path.dirname(media.cacheDir);
    await writeFile(obstacle, "a file where the folder should be");
    expect(await sizeOf(media.get(SMALL))).toBe("136x168");
    expect(await sizeOf(media.get("a.jpg?format=swatch"))).toBe("26x26");
    expect(media.logs).toEqual([expect.stringContaining("Cannot write to the image cache")]);
    await rm(obstacle);
    await media.get("a.jpg?format=thumbnail");
    expect(await media.cachedFiles()).toHaveLength(1);
  });
});

describe("the bound on the disk", () => {
  const entry = Buffer.alloc(4000);
  const open = (dir: string, entries: number) =>
    createDiskCache({ dir, maxBytes: entries * 4096, memoryBytes: 8, onError: expect.unreachable });

  test("holds for two writers that share a folder", async () => {
    const dir = await temporaryFolder();
    const caches = [open(dir, 10), open(dir, 10)];
    const keys = Array.from({ length: 100 }, (_, index) => `p/${index}`);
    await Promise.all(keys.map((key, index) => caches[index % 2]!.set(key, entry)));
    await Promise.all(caches.map((cache) => cache.settled()));
    const kept = (await Promise.all(keys.map((key) => caches[0]!.get(key)))).filter(Boolean);
    expect(kept.length).toBeGreaterThan(0);
    expect(kept.length).toBeLessThanOrEqual(10);
  });

  test("drops what an earlier run left unread for longest", async () => {
    const dir = await temporaryFolder();
    const earlier = open(dir, 1000);
    for (const key of ["p/read", "p/unread"]) await earlier.set(key, entry);
    await earlier.settled();
    await utimes(path.join(dir, "p/read"), 3000, 1000);
    await utimes(path.join(dir, "p/unread"), 2000, 2000);

    const cache = open(dir, 3);
    await cache.set("p/new", entry);
    await cache.settled();
    await expect(stat(path.join(dir, "p/unread"))).rejects.toThrow("ENOENT");
    expect([await cache.get("p/read"), await cache.get("p/new")]).toEqual([entry, entry]);
  });
});

test("a full queue refuses at once with a 503, and takes work again once it drains", async () => {
  const queue = createQueue(1, 1);
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  const accepted = [queue(() => held), queue(() => held)];
  await expect(queue(() => held)).rejects.toMatchObject({ status: 503 });
  release();
  await Promise.all(accepted);
  expect(await queue(async () => "done")).toBe("done");
});
