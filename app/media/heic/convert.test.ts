import { readFileSync } from "node:fs";
import sharp from "sharp";
import { expect, test } from "vitest";
import { heicToJpeg, isHeic } from "./convert.server";

const fixture = (name) => readFileSync(new URL(`../testing/${name}.heic`, import.meta.url));

// Both are stored on their side, 128 by 64. The top is (200, 80, 60) in Display P3, and the rest grey.
test.each(["p3-profile", "p3-primaries"])("turns %s upright, in its true colours", async (name) => {
  const jpeg = await heicToJpeg(fixture(name));
  expect(await sharp(jpeg).metadata()).toMatchObject({ format: "jpeg", width: 64, height: 128 });
  const inSrgb = await sharp(jpeg).raw().toBuffer();
  const pixels = [...inSrgb.subarray(0, 3), ...inSrgb.subarray(-3)];
  expect(pixels).toEqual([216, 69, 51, 128, 128, 128].map((value) => expect.closeTo(value, -1)));
});

test("tells a HEIC photo from an AVIF, which begins much alike", async () => {
  const create = { width: 8, height: 8, channels: 3, background: "red" };
  const avif = await sharp({ create }).avif().toBuffer();
  avif.write("mif1", 8);
  expect([isHeic(fixture("phone")), isHeic(avif)]).toEqual([true, false]);
});

test("refuses a photo that is damaged or too large", async () => {
  const phone = fixture("phone");
  const vast = Buffer.from(phone);
  for (const at of [8, 12]) vast.writeUInt32BE(12_000, vast.indexOf("ispe") + at);
  const lacksItsEnd = Buffer.from(phone);
  lacksItsEnd.writeUInt32BE(5000, phone.indexOf("mdat") - 4);
  for (const [bytes, cause] of [
    [lacksItsEnd, "cut short"],
    [phone.subarray(0, 100), "cut short"],
    [phone.subarray(0, -40), "cut short"],
    [Buffer.from(phone).fill(0, phone.indexOf("mdat") + 4), "damaged"],
    [vast, "100 megapixels"],
    [Buffer.concat([phone], 50_000_001), "over 50 MB"],
  ]) {
    await expect(heicToJpeg(bytes), cause).rejects.toThrow(cause);
  }
});
