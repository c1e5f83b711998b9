import { readFile } from "node:fs/promises";
import path from "node:path";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { startShop } from "../../../tests/support/shop";
import { openWorkshop } from "./testing/workshop";

test("imports into a running shop, which then shows the change and redirects the old URL", async () => {
  const { folder, write } = await openWorkshop();
  const photo = sharp({ create: { width: 8, height: 8, channels: 3, background: "teal" } });
  const [first, second, bad] = await write({
    "first.csv": "sku,name,price\nMUG,Blue mug,12.50\n",
    "second.csv": "sku,name,price,url_key,image\nMUG,Mug&trade; > cup,14,best-mug,mug.png\n",
    "bad.csv": "sku,price\nMUG,free\n",
    "photos/mug.png": await photo.png().toBuffer(),
  });
  const shop = await startShop({ imports: [[first]] });
  onTestFinished(() => shop.stop());
  const get = (url) => fetch(shop.url + url, { redirect: "manual" });
  expect(await (await get("/en/blue-mug.html")).text()).toContain("$12.50");

  expect(await shop.cli("import", second, "--media", path.join(folder, "photos"))).toMatchObject({
    code: 0,
  });
  await expect
    .poll(async () => (await get("/en/blue-mug.html")).status, { timeout: 10_000 })
    .toBe(301);
  expect((await get("/en/blue-mug.html")).headers.get("location")).toMatch(/\/en\/best-mug.html$/);
  const page = await (await get("/en/best-mug.html")).text();
  expect(page).toMatch(/<h1[^>]*>Mug™ &gt; cup<\/h1>/);
  expect(page).toContain("$14.00");
  expect((await get("/media/catalog/product/mug.png?format=original")).status).toBe(200);

  expect(await shop.cli("import", bad)).toEqual({
    code: 1,
    output: expect.stringContaining('bad.csv row 2, column price: "free" is not a number'),
  });
  const saved = path.join(folder, "saved.csv");
  expect((await shop.cli("export", saved)).output).toBe(`Exported 1 product to ${saved}.\n`);
  const { output } = await shop.cli("export");
  expect(output).toContain(",14.00,");
  expect(await readFile(saved, "utf8")).toBe(output);
}, 180_000);
