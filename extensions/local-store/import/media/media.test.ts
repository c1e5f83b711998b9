import fs from "node:fs/promises";
import path from "node:path";
import { expect, test } from "vitest";
import { openWorkshop } from "../testing/workshop";

const HEADER = "sku,name,price,base_image,additional_images\n";

async function shopWith(files) {
  const shop = await openWorkshop();
  await shop.write(files);
  return { shop, media: path.join(shop.folder, "in") };
}

/** The text of every file under the media root, hidden ones included. */
async function mediaOf({ mediaRoot }) {
  const names = await fs.readdir(mediaRoot, { recursive: true }).catch(() => []);
  const read = (name) => fs.readFile(path.join(mediaRoot, name), "utf8").catch(() => undefined);
  const files = await Promise.all(names.map(async (name) => [name, await read(name)]));
  return Object.fromEntries(files.filter(([, text]) => text !== undefined));
}

test.each([
  ["/m/u/mug.jpg", "in/catalog/product/m/u/mug.jpg", "catalog/product/m/u/mug.jpg"],
  ["/m/u/mug.jpg", "in/import/m/u/mug.jpg", "catalog/product/m/u/mug.jpg"],
  ["blue mug.jpg", "in/Blue Mug.JPG", "catalog/product/blue mug.jpg"],
  ["/m/u/mug.jpg", "in/mug.jpg", "catalog/product/m/u/mug.jpg"],
  [
    "blue\\tasse à café.JPG",
    "in/blue/tasse à café.JPG".normalize("NFD"),
    "catalog/product/blue/tasse à café.JPG",
  ],
  ["C:\\Photos\\mug.jpg", "in/mug.jpg", "catalog/product/mug.jpg"],
  [
    "https://old.example/media/catalog/product/m/u/a%20b.jpg?v=2",
    "in/m/u/a b.jpg",
    "catalog/product/m/u/a b.jpg",
  ],
  ["/media/range/mug.jpg", "in/range/mug.jpg", "range/mug.jpg"],
])("finds %s at %s", async (cell, source, target) => {
  const { shop, media } = await shopWith({ [source]: "photo" });
  expect((await shop.import(`${HEADER}A,Mug,5,${cell},\n`, { media })).warnings).toEqual([]);
  expect((await shop.product("A")).mainImage.path).toBe(target);
  expect(await mediaOf(shop)).toEqual({ [target]: "photo" });
});

test("finds each of the additional images that semicolons separate, with its label", async () => {
  const { shop, media } = await shopWith({ "in/a.jpg": "a", "in/b.jpg": "b", "in/c.jpg": "c" });
  await shop.import(
    "sku,name,price,base_image,additional_images,additional_image_labels\nA,Mug,5,a.jpg,a.jpg; b.jpg;c.jpg,Front;;Back\n",
    { media },
  );
  expect(await shop.product("A")).toMatchObject({
    mainImage: { path: "catalog/product/a.jpg", label: "Front" },
    additionalImages: [
      { path: "catalog/product/b.jpg", label: null },
      { path: "catalog/product/c.jpg", label: "Back" },
    ],
  });
  expect(Object.values(await mediaOf(shop))).toEqual(["a", "b", "c"]);
});

test("counts a missing photo once, and leaves it out of a gallery that has others", async () => {
  const { shop, media } = await shopWith({ "in/b.jpg": "b" });
  const sheet = `${HEADER}A,Mug,5,a.jpg,"b.jpg,c.jpg"\nB,Jug,5,a.jpg,\n`;
  const report = await shop.import(sheet, { media });
  expect(report.warnings).toMatchObject([
    { kind: "missing-photo", row: 2, column: "base_image" },
    { kind: "missing-photo", row: 2, column: "additional_images" },
  ]);
  const expected = [
    { mainImage: { path: "catalog/product/b.jpg" }, additionalImages: [] },
    { mainImage: { path: "catalog/product/a.jpg" } },
  ];
  expect(await shop.products()).toMatchObject(expected);

  expect((await shop.import(sheet)).warnings).toHaveLength(2);
  expect(await shop.products()).toMatchObject(expected);
});

test("copies the files that content names, however their quotes are written", async () => {
  const names = ["a.jpg", "b b.jpg", "c.jpg", "d.pdf", "e.jpg"];
  const { shop, media } = await shopWith(
    Object.fromEntries([...names, "unused.jpg"].map((name) => [`in/w/${name}`, name])),
  );
  const html = String.raw`<img src="{{media url=w/a.jpg}}"><img src="{{media url="w/b b.jpg"}}">
    <div data-background-images='{\"desktop_image\":\"{{media url=\"w/c.jpg\"}}\"}'></div>
    <a href="{{media url=&quot;w/d.pdf&quot;}}"></a><img src="{{media url=w/gone.jpg}}">`;
  const sheet = "sku,name,price,description\nA,Mug,5,<img src={{media url='w/e.jpg'}}>\n";
  const { warnings } = await shop.import({ "home.html": html, "a.csv": sheet }, { media });
  expect(Object.values(await mediaOf(shop))).toEqual(names);
  expect(warnings).toMatchObject([{ kind: "missing-file", message: '"w/gone.jpg"' }]);
});

test("copies again only what changed, and nothing in a failed or dry run", async () => {
  const { shop, media } = await shopWith({ "in/a.jpg": "a1", "in/b.jpg": "b1" });
  const sheet = `${HEADER}A,Mug,5,a.jpg,b.jpg\n`;
  await shop.import(sheet, { media });
  await shop.write({ "in/a.jpg": "a2" });

  await shop.import(sheet, { media, dryRun: true });
  await shop.import(`${sheet}B,Jug,free,,\n`, { media });
  expect(Object.values(await mediaOf(shop))).toEqual(["a1", "b1"]);

  expect((await shop.import(sheet, { media })).media).toEqual({ found: 2, copied: 1 });
  expect(Object.values(await mediaOf(shop))).toEqual(["a2", "b1"]);
});

test("changes neither products nor media when one photo can't be put in place", async () => {
  const { shop, media } = await shopWith({
    "in/a.jpg": "a",
    "in/x/b.jpg": "b",
    "data/media/catalog/product/x": "in the way",
  });
  await expect(shop.import(`${HEADER}A,Mug,5,a.jpg,x/b.jpg\n`, { media })).rejects.toThrow(
    /x\/b.jpg can't be copied.*is not a folder/,
  );
  expect(await shop.store.isEmpty()).toBe(true);
  expect(await mediaOf(shop)).toEqual({ "catalog/product/x": "in the way" });
});

test.each(["../outside.jpg", "a\\..\\..\\outside.jpg", "/media/../outside.jpg", ".hidden.jpg"])(
  "refuses the photo %s",
  async (cell) => {
    const { shop, media } = await shopWith({ "in/.hidden.jpg": "x", "outside.jpg": "x" });
    expect(await shop.errorsOf(`${HEADER}A,Mug,5,${cell},\n`, { media })).toEqual([
      expect.stringContaining("row 2, column base_image"),
    ]);
  },
);

test("reads nothing outside the folder, and takes no other document for a photo", async () => {
  const { shop, media } = await shopWith({ "in/accounts.csv": "x", "outside.jpg": "x" });
  const outside = path.join(shop.folder, "outside.jpg");
  await fs.symlink(outside, path.join(media, "link.jpg"));
  const files = {
    "a.csv": `${HEADER}A,Mug,5,link.jpg,${outside};accounts.csv\n`,
    "a.html":
      "<img src='{{media url=../outside.jpg}}'><img src='{{media url=%2e%2e/outside.jpg}}'>",
  };
  expect((await shop.import(files, { media })).warnings).toHaveLength(4);
  expect(await mediaOf(shop)).toEqual({});
});

test("writes nothing through a link that leaves the media root", async () => {
  const { shop, media } = await shopWith({
    "in/a.jpg": "a",
    "data/media/k": "",
    "elsewhere/k": "",
  });
  await fs.symlink(path.join(shop.folder, "elsewhere"), path.join(shop.mediaRoot, "catalog"));
  await expect(shop.import(`${HEADER}A,Mug,5,a.jpg,\n`, { media })).rejects.toThrow(/leads out/);
  expect(await fs.readdir(path.join(shop.folder, "elsewhere"))).toEqual(["k"]);
});

test("copies the original of a Magento rendition, or else the rendition in its place", async () => {
  const { shop, media } = await shopWith({
    "in/wysiwyg/a.jpg": "original",
    "in/.renditions/wysiwyg/a.jpg": "small",
    "in/.renditions/wysiwyg/b.jpg": "only copy",
  });
  const images = ["a", "b"].map(
    (name) => `<img src="{{media url=.renditions/wysiwyg/${name}.jpg}}">`,
  );
  expect((await shop.import({ "a.html": images.join("") }, { media })).warnings).toEqual([]);
  expect(await mediaOf(shop)).toEqual({
    "wysiwyg/a.jpg": "original",
    "wysiwyg/b.jpg": "only copy",
  });
});
