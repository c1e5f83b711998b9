import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../database/open";
import { withStockLock } from "../sales/orders/stock";
import { MediaStaging } from "./media/staging";
import { openWorkshop } from "./testing/workshop";

const rows = (count) =>
  Array.from({ length: count }, (_, n) => `NEW-${n},${"New ".repeat(50)}${n},1`);

async function openShop() {
  const shop = await openWorkshop();
  await shop.import({
    "products.csv": "sku,name,price,categories\nMUG,Mug,5,Home/Kitchen\nJUG,Jug,9,Home",
    "pages.csv": "identifier,title,content_heading,content\nabout,About,,Hi",
  });
  const db = await openDatabase({ dataDir: shop.dataDir });
  onTestFinished(() => db.destroy());
  return { shop, asAnOrder: (work) => withStockLock(db, work) };
}

test("a large dry run needs no lock that orders take, and reports what the import then does", async () => {
  const { shop, asAnOrder } = await openShop();
  const files = {
    "products.csv": ["sku,name,price", "MUG,Mug,6", ...rows(300)].join("\n"),
    "pages.csv": "identifier,title,content_heading,content\nabout,About us,,Hi",
  };
  for (const replace of [false, true]) {
    const before = await shop.export();
    const dry = await asAnOrder(() => shop.import(files, { dryRun: true, replace }));
    expect(await shop.export()).toBe(before);
    // Only a dry run names the new products.
    const changes = dry.changes.filter(({ message }) => !message.startsWith("the product NEW"));
    expect(await shop.import(files, { replace })).toEqual({ ...dry, changes, committed: true });
  }
});

test("orders pass while an import copies its media", async () => {
  const { shop, asAnOrder } = await openShop();
  const { prepare } = MediaStaging.prototype;
  onTestFinished(() => void (MediaStaging.prototype.prepare = prepare));
  let orders = 0;
  MediaStaging.prototype.prepare = async function (...args) {
    await asAnOrder(async () => orders++);
    return prepare.apply(this, args);
  };
  await shop.write({ "photos/mug.jpg": "a photo" });
  const media = path.join(shop.folder, "photos");
  const report = await shop.import("sku,base_image\nMUG,mug.jpg", { media });
  expect([orders, report.committed, report.media]).toEqual([1, true, { found: 1, copied: 1 }]);
});
