import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { simpleParser } from "mailparser";
import { vi } from "vitest";
import { openDatabase } from "../../extensions/local-store/database/open";
import { createStore } from "../../extensions/local-store/open-store";
import { startShop } from "../support/shop";
import type { Facts } from "./facts";

const SHEETS = {
  "products.csv": `sku,name,product_type,price,qty,categories,color,visibility,configurable_variations,associated_skus
MUG,Blue mug,simple,12.49,9000,Kitchen,Blue,,,
BOWL,Red bowl,simple,18.00,9000,Kitchen,Red,,,
JUG,Last jug,simple,7.99,2,Kitchen,Red,,,
CLASS,Pottery class,virtual,40.00,,,,,,
TEE-S,Tee S,simple,20.00,9000,,,Not Visible Individually,,
TEE-M,Tee M,simple,22.00,9000,,,Not Visible Individually,,
TEE,Tee,configurable,,,Clothes,,,"sku=TEE-S,size=S|sku=TEE-M,size=M",
SET,Breakfast set,grouped,,,,,,,"MUG=1,BOWL=1"`,
  "pages.csv": "identifier,title,content_heading,content\nabout,About us,About,<p>Since 1990.</p>",
  "blocks.csv": "identifier,title,content\nnotice,Notice,<p>Open on Sundays.</p>",
};

const FIXED = {
  simple: { sku: "MUG", name: "Blue mug", path: "/blue-mug.html", price: 1249 },
  configurable: { sku: "TEE", name: "Tee", variant: { sku: "TEE-M", options: ["M"] } },
  grouped: { sku: "SET", members: ["MUG", "BOWL"] },
  virtual: { sku: "CLASS" },
  scarce: { sku: "JUG", name: "Last jug" },
  category: "Kitchen",
  search: "mug",
  page: { identifier: "about", title: "About us" },
  block: { identifier: "notice" },
  coupon: "TENTH",
  paymentMethod: "bank-transfer",
  address: {
    firstName: "Ada",
    lastName: "Byron",
    line1: "1 Main Street",
    city: "Austin",
    region: "TX",
    postcode: "78701",
    country: "US",
  },
} satisfies Partial<Facts>;

export type LocalShop = Awaited<ReturnType<typeof startLocalShop>>;

/** A real server on local-store, with a small catalogue. DATABASE_URL puts it on PostgreSQL. */
export async function startLocalShop(given: Record<string, string> = {}, project?: string) {
  const dataDir = mkdtempSync(path.join(tmpdir(), "devanture-contract-"));
  const env = {
    FRONT_COMMERCE_DATA_DIR: dataDir,
    FRONT_COMMERCE_TRUSTED_PROXIES: "127.0.0.1",
    ...given,
  };
  const sheets = Object.entries(SHEETS).map(([name, text]) => {
    writeFileSync(path.join(dataDir, name), text);
    return path.join(dataDir, name);
  });
  const server = await startShop({ project, env, imports: [sheets] });
  const servers = [server];
  const db = await openDatabase({ dataDir, databaseUrl: given.DATABASE_URL });

  async function write(...products: object[]) {
    const records = products.map((product, row) => ({ storeView: null, row, ...product }));
    const report = await createStore(db).write({ catalog: { products: records } });
    if (!report.committed) throw new Error(JSON.stringify(report));
  }

  async function addCoupon(coupon: object) {
    const createdAt = new Date().toISOString();
    const row = { id: randomUUID(), uses: 0, enabled: 1, demo: 0, createdAt, ...coupon };
    await db.insertInto("coupons").values(row).execute();
  }

  async function mailsTo(email: string) {
    const folder = path.join(dataDir, "mail");
    const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith(".eml"));
    const files = await Promise.all(names.sort().map((name) => readFile(path.join(folder, name))));
    return Promise.all(
      files.filter((file) => file.includes(email)).map((one) => simpleParser(one)),
    );
  }

  const waitForMail = (email: string, subject: RegExp) =>
    vi.waitUntil(async () => (await mailsTo(email)).find((mail) => subject.test(mail.subject)), {
      timeout: 30_000,
      interval: 200,
    });

  await addCoupon({ code: FIXED.coupon, percentOff: 10 });
  const facts: Facts = {
    ...FIXED,
    url: `${server.url}/en`,
    frenchUrl: `${server.url}/fr`,
    setStock: (sku, quantity) => write({ sku, quantity }),
    resetToken: async (email) => (await waitForMail(email, /Reset/)).text.match(/token=(\w+)/)[1],
  };
  return {
    facts,
    server,
    db,
    write,
    addCoupon,
    mailsTo,
    waitForMail,
    /** Another server on the same data. */
    async startInstance() {
      servers.push(await startShop({ project, env }));
      return servers.at(-1)!;
    },
    async stop() {
      await Promise.all([db.destroy(), ...servers.map((one) => one.stop())]);
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
