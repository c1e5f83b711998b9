import { cpSync } from "node:fs";
import path from "node:path";
import { addUploadName, openDatabase } from "devanture/local-store/back-office";
import { openMediaStore } from "devanture/media";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { facts, stored } from "../../../tests/released/released-shop";
import { temporaryFolder } from "../../../tests/support/temporary-folder";
import { deleteFile, listFiles } from "./library.server";
import { storeUpload } from "./store-upload.server";

async function openLibrary() {
  const dataDir = await temporaryFolder();
  cpSync(stored("data"), dataDir, { recursive: true });
  const db = await openDatabase({ dataDir });
  onTestFinished(() => db.destroy());
  const settings = { mediaDir: path.join(dataDir, "media") };
  return {
    db,
    /** Without `isNamed`, as 0.1.0 did it. */
    async upload(name, background, isNamed = true) {
      const image = sharp({ create: { width: 8, height: 8, channels: 3, background } });
      const file = await storeUpload(openMediaStore(settings), name, await image.png().toBuffer());
      if (isNamed) await addUploadName(db, file, name);
      return file;
    },
    async find(search) {
      const { files } = await listFiles(settings, db, { search, page: 1, onlyImages: false });
      return files.map((file) => file.path);
    },
    remove: (file, isConfirmed = false) => deleteFile(settings, db, file, isConfirmed),
  };
}

test.each([
  ["写真 一.png", "写真"],
  ["Фото Кружки.JPEG", "кружки"],
  ["ΟΔΟΣ.png", "οδός"],
  ["Große Tasse Ø12.png", "GROSSE ø12"],
  ["Café crème.png".normalize("NFD"), "CAFÉ creme"],
  [`${"A long name ".repeat(8)}that ends in teapot.png`, "teapot"],
])("finds an upload named %s, by its whole name and by %s", async (name, part) => {
  const library = await openLibrary();
  const file = await library.upload(name, "red");
  await library.upload("別の.png", "blue");
  expect([await library.find(name), await library.find(part)]).toEqual([[file], [file]]);
});

test("finds the same bytes by each name that they came under, until they are deleted", async () => {
  const library = await openLibrary();
  const file = await library.upload("写真.png", "red");
  expect(await library.upload("画像.png", "red")).toBe(file);
  expect([await library.find("写真"), await library.find("画像")]).toEqual([[file], [file]]);
  await library.remove(file);
  await library.upload("画像.png", "red");
  expect(await library.find("写真")).toEqual([]);
});

test("finds an upload from before names were kept, by the name that it had", async () => {
  const library = await openLibrary();
  const file = await library.upload("Фото Кружки.JPEG", "red", false);
  expect(await library.find("Фото Кружки.JPEG")).toEqual([file]);
});

test("warns of the revisions and the orders that hold a file, and deletes it when told again", async () => {
  const { db, find, remove } = await openLibrary();
  await expect(remove(facts.upload, true)).rejects.toThrow('used by the page "Our workshop"');
  await db.updateTable("contents").set({ content: "" }).execute();
  await db.updateTable("products").set({ mainImage: "null" }).execute();

  expect((await remove(facts.upload)).warning).toContain('a revision of "Our workshop"');
  expect((await remove("catalog/product/mug.jpg")).warning).toContain("the order #100006");
  expect(await find("")).toHaveLength(2);
  expect(await remove(facts.upload, true)).toBeNull();
  expect(await find("")).toEqual(["catalog/product/mug.jpg"]);
});
