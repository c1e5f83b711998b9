import { afterAll, beforeAll, describe, vi } from "vitest";
import { query, startPostgres } from "../support/postgres";
import { lacksPostgres } from "../support/requirements";

const place = vi.hoisted(() => ({ urlFor: async (_dataDir: string) => "" }));

// The tests below open a data folder. Here each folder stands for a schema of its own.
vi.mock("../../extensions/local-store/database/open", async (importOriginal) => {
  const original = await importOriginal<Record<string, Function>>();
  const openDatabase = async (settings, options) =>
    original.openDatabase(
      { ...settings, databaseUrl: await place.urlFor(settings.dataDir) },
      options,
    );
  return { ...original, openDatabase };
});

const SUITES = [
  "open-store",
  "back-office/content/drafts",
  "back-office/content/identifiers",
  "back-office/staff/staff",
  "back-office/coupons/coupons",
  "back-office/customers",
  "back-office/products/products",
  "catalog/listing/listing",
  "catalog/read/products",
  "catalog/read/urls",
  "catalog/search/search",
  "content/content",
  "export/export-products",
  "import/import-files",
  "import/open-shop",
  "import/updates",
  "sales/full-lists",
  "sales/orders/orders",
];

describe.skipIf(lacksPostgres())("on PostgreSQL", () => {
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
    const url = await postgres.createDatabase();
    const urls = new Map<string, Promise<string>>();
    async function createSchema(name: string) {
      await query(url, `create schema ${name}`);
      return `${url}?options=-csearch_path%3D${name}`;
    }
    place.urlFor = (dataDir) => {
      if (!urls.has(dataDir)) urls.set(dataDir, createSchema(`shop${urls.size}`));
      return urls.get(dataDir)!;
    };
  });
  afterAll(() => postgres.stop());

  describe.each(SUITES)("%s", async (suite) => {
    await import(/* @vite-ignore */ `../../extensions/local-store/${suite}.test.ts`);
  });
});
