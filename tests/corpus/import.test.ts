import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import iconv from "iconv-lite";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import { openWorkshop } from "../../extensions/local-store/import/testing/workshop";
import { lacksSharedData, sharedData } from "../support/requirements";

const shared = (name) => path.join(sharedData, name);
const filesIn = (folder) => readdirSync(shared(folder)).map((name) => shared(`${folder}/${name}`));
const LUMA = shared("luma/products.csv");

describe.skipIf(lacksSharedData())("importing Magento's own files", () => {
  test("takes Luma's products, pages, blocks and media in one change", async () => {
    const shop = await openWorkshop();
    const files = ["products", "pages", "blocks"].map((name) => shared(`luma/${name}.csv`));
    const report = await shop.importPaths(files, { media: shared("luma/media") });
    expect(report).toMatchObject({
      products: { created: 1994 },
      content: { pages: 4, blocks: 16 },
    });
    expect(report.warnings).toMatchObject([
      { kind: "not-applied", column: "manage_stock" },
      ...Array(114).fill({ kind: "missing-photo" }),
    ]);

    const products = await shop.products();
    expect(products.filter(({ visibility }) => visibility === "both")).toHaveLength(147);
    expect(products.flatMap(({ variants }) => variants)).toHaveLength(1847);
    expect(products.find(({ urlKey }) => urlKey === "mars-heattech-pullover").name).toBe(
      "Mars HeatTech™ Pullover",
    );
    const shown = products.flatMap((one) => [one.mainImage, ...one.additionalImages]);
    const copied = readdirSync(shop.mediaRoot, { recursive: true });
    expect(copied).toEqual(expect.arrayContaining([...new Set(shown.map(({ path }) => path))]));
    expect(copied).toContain("wysiwyg/home/home-main.jpg");
  });

  test("takes store views, grouped and configurable products, and skips the bundle", async () => {
    const shop = await openWorkshop();
    const report = await shop.importPaths(filesIn("magento-csv"));
    expect(report).toMatchObject({ products: { created: 18 }, errors: [] });
    expect(report.warnings.filter(({ kind }) => kind === "unsold-type")).toHaveLength(1);

    const rows = parse(readFileSync(shared("magento-csv/multi-storeview.csv")), { columns: true });
    for (const { sku, store_view_code: view, name } of rows) {
      expect((await shop.product(sku, view || undefined)).name).toBe(name.trim());
    }
    const { members } = await shop.product("24-WG085_Group");
    expect(members.map(({ sku }) => sku)).toEqual(["24-WG087", "24-WG086", "24-WG085"]);
    expect((await shop.product("configurable-test")).variants[0]).toEqual({
      sku: "configurable-test-Black-55 cm",
      selection: { color: "Black", size: "55 cm" },
    });
  });

  test("takes what Magento 2.4.7 exports, and names the option that it can't offer", async () => {
    const shop = await openWorkshop();
    const report = await shop.importPaths([shared("magento-export/products.csv")]);
    expect(report).toMatchObject({ products: { created: 2039 }, errors: [] });
    expect(report.warnings).toContainEqual(
      expect.objectContaining({ row: 3, column: "custom_options" }),
    );
    expect(report.warnings.filter(({ kind }) => /^un(read|used)/.test(kind))).toEqual([]);
    expect(await shop.product("24-WB05")).toMatchObject({
      specialPrice: 2400,
      specialFrom: "2026-12-24",
      minQuantity: null,
      maxQuantity: null,
    });
  });

  test("takes each of the 90 Page Builder documents as it was written", async () => {
    const shop = await openWorkshop();
    const files = ["stored", "graphql", "filter-pairs"].flatMap((dir) =>
      filesIn(`page-builder/${dir}`),
    );
    expect((await shop.importPaths(files)).content).toMatchObject({ pages: 90, created: 90 });
    const stored = new Map((await shop.contents()).map((page) => [page.identifier, page.content]));
    for (const file of files) {
      const source = readFileSync(file, "utf8").replace(/\r\n?/g, "\n").normalize().trim();
      expect(stored.get(path.parse(file).name), file).toBe(source);
    }
  });

  test("exports a catalogue that imports back the same", async () => {
    const [first, second] = [await openWorkshop(), await openWorkshop()];
    await first.importPaths([LUMA, ...filesIn("magento-csv")]);
    expect((await second.import(await first.export())).products).toMatchObject({ created: 2012 });
    expect(await second.products()).toEqual(await first.products());
  });

  test("gives the same catalogue from Luma as a French Excel saves it", async () => {
    const [clean, saved] = [await openWorkshop(), await openWorkshop()];
    const rows = parse(readFileSync(LUMA), { columns: true });
    const csv = stringify(
      rows.map((row) => ({ ...row, price: row.price.replace(".", ",") })),
      { header: true, delimiter: ";", record_delimiter: "\r\n", quoted_match: /\n/ },
    );
    await clean.importPaths([LUMA]);
    await saved.import(iconv.encode(`Catalogue d’été\r\n\r\n${csv}`, "windows-1252"));
    expect(await saved.products()).toHaveLength(1994);
    expect(await saved.products()).toEqual(await clean.products());
  });
});
