import { expect, onTestFinished, test } from "vitest";
import { readSettings } from "../../../../app/settings/settings";
import { startBucket } from "../../../../tests/support/bucket";
import { openWorkshop } from "../testing/workshop";

const SHEET = "sku,name,price,base_image\nA,A,1,/a.jpg\nB,B,1,/b.jpg\n";

async function shopOnBucket() {
  const bucket = await startBucket();
  onTestFinished(bucket.stop);
  const shop = await openWorkshop();
  await shop.write({ "photos/a.jpg": "aaa", "photos/b.jpg": "bbb" });
  const settings = readSettings(bucket.env, shop.folder);
  const contents = () => [...bucket.objects.values()].map(({ bytes }) => `${bytes}`).sort();
  return { bucket, shop, settings, contents, media: `${shop.folder}/photos` };
}

test("uploads the photos that a bucket lacks or that changed, and finds them there later", async () => {
  const { shop, settings, contents, media } = await shopOnBucket();
  await shop.import(SHEET, { settings, media, dryRun: true });
  expect(contents()).toEqual([]);
  expect((await shop.import(SHEET, { settings, media })).media.copied).toBe(2);
  await shop.write({ "photos/b.jpg": "BBB" });
  expect((await shop.import(SHEET, { settings, media })).media.copied).toBe(1);
  expect(contents()).toEqual(["BBB", "aaa"]);
  expect((await shop.import(SHEET, { settings })).warnings).toEqual([]);
});

test("imports no product when a photo can't be uploaded", async () => {
  const { bucket, shop, settings, media } = await shopOnBucket();
  const onProgress = () => (bucket.faults.failures = Infinity);
  await expect(shop.import(SHEET, { settings, media, onProgress })).rejects.toThrow(
    /\.jpg can't be copied, so nothing was changed/,
  );
  expect(await shop.products()).toEqual([]);
});
