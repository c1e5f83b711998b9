import { writeFile } from "node:fs/promises";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { imageAttributes } from "./image-attributes";
import { photo, startProxy } from "./testing/fixtures";
import { warmImagesCommand } from "./warm-command";
import { warmImages } from "./warm.server";

const CHROME = { accept: "image/avif,image/webp,image/apng,image/svg+xml,image/*,*/*;q=0.8" };

async function setUp(env = {}) {
  const media = await startProxy({ env });
  await media.put("x/a.JPG", await photo());
  await media.put("notes.txt", "not an image");
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());

  async function warm(args: string[], options = {}) {
    write.mockClear();
    const config = { settings: media.settings, shops: [], allShops: {}, cache: {}, public: {} };
    await warmImagesCommand.run({ args, options, config });
    return write.mock.calls.map(([text]) => text).join("");
  }
  return { media, warm };
}

test("by default prepares each URL that <Image> offers for the listed presets", async () => {
  const { media, warm } = await setUp();
  expect(await warm([])).toMatch(/1\/1 \(100%\)\n11 made, 0 already cached/);
  for (const format of ["card", "product", "productThumb"]) {
    for (const candidate of imageAttributes({ src: "/media/x/a.JPG", format }).srcSet!.split(
      ", ",
    )) {
      const response = await fetch(media.origin + candidate.split(" ")[0], { headers: CHROME });
      expect(response.headers.get("x-cache")).toBe("HIT");
    }
  }
});

test("prepares the crop that the list asks for", async () => {
  const { media } = await setUp();
  const presets = { tile: { width: 20, height: 20 } };
  const images = { defaultBgColor: "FFF", presets, warm: [{ format: "tile", cover: true }] };
  await warmImages({ settings: media.settings, presets: [], images, output: process.stdout });
  const server = await startProxy({ settings: media.settings, images });
  const response = await server.get("x/a.JPG?format=tile&cover=true", CHROME);
  expect(response.headers.get("x-cache")).toBe("HIT");
});

test("makes only what is missing, after --purge or --clear have dropped their part", async () => {
  const { media, warm } = await setUp();
  await warm(["swatch", "thumbnail"]);
  expect(await warm(["swatch"])).toContain("0 made, 4 already cached");
  expect(await warm(["swatch"], { purge: true })).toContain("4 made, 0 already cached");
  expect(await media.cachedFiles()).toHaveLength(8);
  expect(await warm(["swatch"], { clear: true })).toContain("4 made, 0 already cached");
  expect(await media.cachedFiles()).toHaveLength(4);
});

test("names each file with --verbose, and skips those that are never cached", async () => {
  const { media, warm } = await setUp({ FRONT_COMMERCE_BACKEND_IGNORE_CACHE_REGEX: "/raw/" });
  await media.put("raw/b.jpg", await photo());
  expect(await warm(["swatch"], { verbose: true })).toContain("1/1 (100%) x/a.JPG");
});

test("lists the presets for an unknown one, before it drops anything", async () => {
  const { media, warm } = await setUp();
  await warm(["swatch"]);
  await expect(warm(["huge"], { clear: true })).rejects.toThrow(/no preset "huge".*small/);
  expect(await media.cachedFiles()).toHaveLength(4);
});

test("finishes the good files, then fails with the names of the bad ones", async () => {
  const { media, warm } = await setUp();
  await media.put("bad.jpg", "oops");
  await expect(warm(["swatch"])).rejects.toThrow("bad.jpg: This file is not a JPEG");
  expect(await media.cachedFiles()).toHaveLength(4);
});

test("fails when the cache cannot be written", async () => {
  const { media, warm } = await setUp();
  await writeFile(path.dirname(media.cacheDir), "a file where the folder should be");
  await expect(warm(["swatch"])).rejects.toThrow(`Cannot write to ${media.cacheDir}`);
});
