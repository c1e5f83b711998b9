import { readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { imageTypeOf, openMediaStore } from "devanture/media";
import { expect, onTestFinished, test } from "vitest";
import { readSettings } from "../../../../app/settings/settings";
import { startBucket } from "../../../../tests/support/bucket";
import { checkout } from "../../../../tests/support/shop";
import { openWorkshop } from "../testing/workshop";

const heic = (name) => readFileSync(`${checkout}/app/media/testing/${name}.heic`);
const SHEET = "sku,name,price,base_image,additional_images\nHE,Photo,5,phone.heic,renamed.jpg\n";

test.each(["folder", "bucket"])("stores a phone's photos as JPEG in a %s, once", async (place) => {
  const shop = await openWorkshop();
  let settings = { mediaDir: shop.mediaRoot };
  if (place === "bucket") {
    const bucket = await startBucket();
    onTestFinished(bucket.stop);
    settings = readSettings(bucket.env, shop.folder);
  }
  const options = { settings, media: `${shop.folder}/in` };
  await shop.write({ "in/phone.heic": heic("phone"), "in/renamed.jpg": heic("phone") });
  expect((await shop.import(SHEET, options)).media.copied).toBe(2);
  const { mainImage, additionalImages } = await shop.product("HE");
  for (const { path } of [mainImage, additionalImages[0]]) {
    expect(imageTypeOf(await buffer(await openMediaStore(settings).read(path)))).toBe("image/jpeg");
  }

  expect((await shop.import(SHEET, options)).media.copied).toBe(0);
  expect((await shop.import(await shop.export(), { settings })).warnings).toEqual([]);
  expect(await shop.product("HE")).toMatchObject({ mainImage, additionalImages });
  await shop.write({ "in/phone.heic": heic("p3-profile") });
  expect((await shop.import(SHEET, options)).media.copied).toBe(1);
});

test("names a damaged photo, and imports nothing", async () => {
  const shop = await openWorkshop();
  await shop.write({ "in/phone.heic": heic("phone").subarray(0, 100) });
  await expect(shop.import(SHEET, { media: `${shop.folder}/in` })).rejects.toThrow(
    /phone\.heic can't be copied, so nothing was changed: This HEIC photo is damaged/,
  );
  expect(await shop.products()).toEqual([]);
});
