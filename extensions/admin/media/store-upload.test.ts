import path from "node:path";
import { openMediaStore } from "devanture/media";
import sharp from "sharp";
import { expect, test } from "vitest";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { storeUpload } from "./store-upload.server";

const picture = (format, width = 300) =>
  sharp({
    create: {
      width,
      height: 200,
      channels: 3,
      noise: { type: "gaussian", mean: 128, sigma: 30 },
      background: "red",
    },
  })
    .toFormat(format)
    .toBuffer();

const openMedia = async () =>
  openMediaStore({ mediaDir: path.join(await temporaryFolder(), "media") });

test("lets no file name choose a folder or an extension", async () => {
  const media = await openMedia();
  const png = await picture("png");
  const names = ["../../store.sqlite", "C:\\Users\\a.html", ".htaccess", "a\0.svg", "写真.png", ""];
  for (const name of names) {
    expect(await storeUpload(media, name, png)).toMatch(/^uploads\/[a-z\d-]+-[\da-f]{12}\.png$/);
  }
  expect(await storeUpload(media, "Été 2026.PNG", await picture("jpeg"))).toMatch(
    /^uploads\/ete-2026-\w+\.jpg$/,
  );
});

test("never replaces one image by another of the same name", async () => {
  const media = await openMedia();
  const first = await storeUpload(media, "a.png", await picture("png"));
  expect(await storeUpload(media, "a.png", await picture("png", 301))).not.toBe(first);
});

test("refuses what is not a whole image of a safe type and size, and stores nothing", async () => {
  const media = await openMedia();
  const [jpeg, png] = [await picture("jpeg"), await picture("png")];
  const vast = Buffer.from(jpeg);
  const frame = vast.indexOf(Buffer.from([0xff, 0xc0]));
  vast.writeUInt16BE(20_000, frame + 5);
  vast.writeUInt16BE(20_000, frame + 7);
  for (const [bytes, cause] of [
    [Buffer.from("<html>Hello</html>"), "not a JPEG"],
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), "not a JPEG"],
    [Buffer.alloc(0), "not a JPEG"],
    [Buffer.from("GIF89a and then text"), "damaged"],
    [jpeg.subarray(0, jpeg.length / 2), "cut short"],
    [png.subarray(0, png.length / 2), "cut short"],
    [vast, "100 megapixels"],
    [Buffer.concat([png], 20_000_001), "the limit is 20 MB"],
  ]) {
    await expect(storeUpload(media, "photo.jpg", bytes)).rejects.toThrow(cause);
  }
  for await (const file of media.list()) expect.unreachable(file.path);
});
