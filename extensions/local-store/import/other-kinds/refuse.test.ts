import { readFileSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { expect, test } from "vitest";
import { stored } from "../../../../tests/released/released-shop";
import { lacksSharedData, sharedData } from "../../../../tests/support/requirements";
import { openWorkshop } from "../testing/workshop";

test.each([
  [
    "WooCommerce's products",
    "ID,Type,SKU,Name,Published,Is featured?,Visibility in catalog,Date sale price starts,Date sale price ends,Tax status,In stock?,Sale price,Regular price\n1,simple,W,Draft kettle,-1,0,visible,,,taxable,1,,30",
    'Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)\nvariable,CAP,Cap,,,Color,"Red, Blue"',
    'Type,SKU,Name,Published,Regular price\n"simple, virtual",W,Kettle,-1,30',
    "SKU,Name,Regular price,Sale price,Date sale price ends\nW,Kettle,30,9,2020-01-01",
    "\uFEFFID;Type;UGS;Nom;Publié;Mis en avant\u00A0?;Tarif promo;Tarif régulier\n1;simple;W;Bouilloire;-1;0;9;30",
    "ID,Typ,Artikelnummer,Name,Veröffentlicht,Sichtbarkeit im Katalog,Regulärer Preis\n1,simple,W,Kessel,-1,visible,30",
    "ID,Tipo,SKU,Nombre,Publicado,¿Está destacado?,Precio normal\n1,simple,W,Tetera,-1,0,30",
    "ID,タイプ,SKU,名前,公開済み,カタログで表示,課税ステータス\n1,simple,W,やかん,-1,visible,taxable",
    "post_title,post_status,sku,regular_price,stock\nKettle,draft,W,30,1",
  ],
  [
    "WooCommerce's orders",
    "order_id,order_number,status,order_total,order_currency,billing_first_name,line_item_1",
    "Order Number,Order Status,First Name (Billing),Email (Billing),Order Total Amount,SKU,Item Name,Quantity",
  ],
  [
    "WooCommerce's customers",
    "Name,Username,Last active,Sign up,Email,Orders,Total spend,AOV",
    "ID,user_login,user_pass,user_email,billing_first_name",
  ],
  [
    "Shopify's products",
    "Handle,Title,Body (HTML),Vendor,Type,Tags,Published,Option1 Name,Option1 Value,Variant SKU,Variant Price",
    "Title,URL handle,Description,Vendor,Published on online store,Status,SKU,Option1 name,Option1 value,Price,Compare-at price\nTray,tray,,,TRUE,active,T,Title,Default Title,20,25",
  ],
  [
    "Shopify's inventory",
    "Handle,Title,Option1 Name,Option1 Value,SKU,HS Code,COO,Location,Committed,Available",
  ],
  ["Shopify's customers", "Customer ID,First Name,Last Name,Email,Accepts Email Marketing,Tags"],
  ["Shopify's orders", "Name,Email,Financial Status,Accepts Marketing,Lineitem name,Lineitem sku"],
  [
    "PrestaShop's products",
    "Product ID;Active (0/1);Name *;Categories (x,y,z...);Price tax excluded;Reference #;Quantity",
  ],
  ["PrestaShop's categories", "Category ID;Active (0/1);Name *;Root category (0/1);URL rewritten"],
  [
    "Magento's categories",
    "entity_id,name,url_key,description,is_active,is_anchor,include_in_menu,meta_title\n7,Default Category/Garden,garden,<p>Spades.</p>,Yes,Yes,Yes,Garden",
  ],
  ["Magento's stock sources", "source_code,sku,status,quantity\ndefault,A,0,5"],
  ["Magento's tier prices", "sku,tier_price_qty,tier_price\nA,3,30"],
  ["Magento's URL rewrites", "entity_type,entity_id,request_path,target_path,redirect_type"],
  [
    "Magento's orders",
    "ID,Purchase Date,Bill-to Name,Grand Total (Base),Status",
    "increment_id,sku,name,price,qty_ordered",
  ],
  ["Magento's tax rates", "Code,Country,State,Zip/Post Code,Rate,Zip/Post is Range"],
  [
    "Magento's shipping rates",
    "Country,Region/State,Zip/Postal Code,Weight (and above),Shipping Price",
  ],
  ["Magento 1's products", "sku,_store,_attribute_set,_type,name,price,_super_products_sku"],
  ["product reviews", "sku,nickname,title,detail,rating\nA,Ann,Awful,It broke,1"],
  ["orders", "Order number,Order date,SKU,Name,Price,Quantity\n1,2020-01-01,A,Mug,5,2"],
  ["customers", "Sales contacts\nPrénom;Nom;E-mail\nZoé;Lefèvre;zoe@example.com"],
  ["coupons", "Coupon Code,Created,Uses,Times Used"],
])("names and refuses a sheet of %s", async (kind, ...sheets) => {
  const shop = await openWorkshop();
  for (const sheet of sheets) {
    await expect(shop.import(`${sheet}\n`), sheet).rejects.toThrow(`sheet.csv holds ${kind}`);
  }
});

test("says which columns told, and what to do meanwhile", async () => {
  const shop = await openWorkshop();
  await expect(shop.import("Handle,Title,Variant SKU,Variant Price\n")).rejects.toThrow(
    /its columns "Handle", "Variant SKU" and "Variant Price"\. .* Meanwhile, copy .* sku, name, price/,
  );
});

test.skipIf(lacksSharedData()).each([
  ["customers.csv", "customers,"],
  ["addresses.csv", "customer addresses"],
  ["tier-prices.csv", "tier prices"],
])("names Magento's own export %s", async (name, kind) => {
  const shop = await openWorkshop();
  const file = path.join(sharedData, "magento-export", name);
  await expect(shop.importPaths([file])).rejects.toThrow(`holds Magento's ${kind}`);
});

test.each([
  "ID,Type,SKU,Name,Regular price,Sale price,In stock?,Categories\n1,Mug,A,Mug,5,4,1,Kitchen",
  "sku,name,regular price,product_type,visibility,tax class\nA,Mug,5,simple,catalog,none",
  "SKU,Title,Price,Vendor,Handle,Tags,Compare at price\nA,Mug,5,Acme,Round,blue,6",
  "UGS;Nom;Prix;Catégories;Client\nA;Mug;5;Cuisine;Hôtels",
  "sku,name,price,tier_price,source_code,rating,review,email\nA,Mug,5,4,x,5,Good,a@example.com",
])("imports a merchant's own sheet that shares a few names: %s", async (sheet) => {
  const shop = await openWorkshop();
  expect(await shop.errorsOf(`${sheet}\n`)).toEqual([]);
  expect(await shop.product("A")).toMatchObject({ name: "Mug", price: 500 });
});

test.each([
  "name,url_key,description,is_active\nGarden,garden,Spades,1",
  "Identifier,Title,Author,Year\nb1,Emma,Austen,1815",
  "ID,Title,URL Key,Layout,Status,Created,Modified\n1,About,about,1 column,Enabled,,",
  "url_key,title,content,stock\nmug,Mug,30 cl,4",
])("makes no pages or blocks of another list with a key and a title: %s", async (sheet) => {
  const shop = await openWorkshop();
  await expect(shop.import(`${sheet}\n`)).rejects.toThrow("does not look like pages or blocks");
});

test("names a backup, a database, a dump and an image", async () => {
  const shop = await openWorkshop();
  const create = { width: 8, height: 8, channels: 3, background: "red" };
  for (const [content, message] of [
    [readFileSync(stored("backup.gz")), "backup --restore"],
    [readFileSync(stored("data/store.sqlite")), "is a SQLite database"],
    ["-- MySQL dump 10.13\nINSERT INTO a (\n sku, name, price\n);\n", "is a database dump"],
    [await sharp({ create }).jpeg().toBuffer(), "is an image"],
  ]) {
    await expect(shop.import(content)).rejects.toThrow(message);
  }
  await expect(shop.import({ "logo.svg": "<svg></svg>" })).rejects.toThrow("holds HTML or XML");
});
