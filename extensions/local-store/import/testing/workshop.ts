import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import type { ProductRecord } from "../../catalog/records";
import { openDatabase } from "../../database/open";
import type { ContentRow } from "../../database/schema";
import { exportProducts } from "../../export/export-products";
import { createStore } from "../../open-store";
import type { Store } from "../../store";
import { importFiles, type ImportOptions } from "../import-files";
import type { ImportReport } from "../report/import-report";
import { describe } from "../report/summary";

type Files = Record<string, string | Buffer>;
type Options = Partial<ImportOptions>;

export const SHOPS: ImportOptions["shops"] = [
  { magentoStoreCode: "en", locale: "en-US" },
  { magentoStoreCode: "fr", locale: "fr-FR" },
];

export interface Workshop {
  folder: string;
  dataDir: string;
  mediaRoot: string;
  store: Store;
  /** Writes files under `folder`, and returns their paths. */
  write(files: Files): Promise<string[]>;
  importPaths(paths: string[], options?: Options): Promise<ImportReport>;
  /** Text alone is imported as `sheet.csv`. */
  import(files: string | Buffer | Files, options?: Options): Promise<ImportReport>;
  /** The errors of an import, as a merchant reads them. */
  errorsOf(files: string | Files, options?: Options): Promise<string[]>;
  products(): Promise<ProductRecord[]>;
  product(sku: string, storeView?: string): Promise<ProductRecord | undefined>;
  contents(): Promise<ContentRow[]>;
  export(): Promise<string>;
}

/** An empty shop on a real database, in a folder that goes when the test ends. */
export async function openWorkshop(currency: string = "USD"): Promise<Workshop> {
  const folder = await mkdtemp(path.join(tmpdir(), "devanture-import-"));
  const dataDir = path.join(folder, "data");
  const mediaRoot = path.join(dataDir, "media");
  const db = await openDatabase({ dataDir });
  const store = createStore(db);
  onTestFinished(async () => {
    await store.close();
    await rm(folder, { recursive: true });
  });

  const shop: Workshop = {
    folder,
    dataDir,
    mediaRoot,
    store,
    write: (files) =>
      Promise.all(
        Object.entries(files).map(async ([name, content]) => {
          const file = path.join(folder, name);
          await mkdir(path.dirname(file), { recursive: true });
          await writeFile(file, content);
          return file;
        }),
      ),
    importPaths: (paths, options) =>
      importFiles(store, paths, {
        settings: { mediaDir: mediaRoot },
        currency,
        shops: SHOPS,
        ...options,
      }),
    async import(files, options) {
      const isSheet = typeof files === "string" || Buffer.isBuffer(files);
      return shop.importPaths(await shop.write(isSheet ? { "sheet.csv": files } : files), options);
    },
    async errorsOf(files, options) {
      const { errors } = await shop.import(files, options);
      return errors.map((error) => describe(error).replaceAll(folder + path.sep, ""));
    },
    async products() {
      const records = [];
      for await (const { createdAt: _at, revision: _revision, ...record } of store.readProducts())
        records.push(record);
      return records;
    },
    async product(sku, storeView) {
      const records = await shop.products();
      return records.find((one) => one.sku === sku && one.storeView === (storeView ?? null));
    },
    contents: () => db.selectFrom("contents").selectAll().orderBy("identifier").execute(),
    async export() {
      const output = new PassThrough();
      const [csv] = await Promise.all([text(output), exportProducts(store, output, { currency })]);
      return csv;
    },
  };
  return shop;
}
