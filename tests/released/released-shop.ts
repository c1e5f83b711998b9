import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { openDatabase } from "../../extensions/local-store/database/open";
import { query } from "../support/postgres";
import { run } from "../support/processes";
import { bin, checkout, NO_SERVICES, startShop } from "../support/shop";

export const stored = (name: string) => path.join(import.meta.dirname, "0.1.0", name);

export const facts = JSON.parse(readFileSync(stored("facts.json"), "utf8"));

const DAY_MS = 24 * 3600 * 1000;

/** Each way to bring a released shop to the current code. */
const ARRIVALS = {
  async "data folder"(env) {
    cpSync(stored("data"), env.FRONT_COMMERCE_DATA_DIR, { recursive: true });
  },
  async backup(env) {
    const args = [bin, "backup", "--restore", stored("backup.gz")];
    const { code, output } = await run(process.execPath, args, { cwd: checkout, env });
    if (code !== 0) throw new Error(`The restore failed:\n${output}`);
  },
  async database(env) {
    await query(env.DATABASE_URL, gunzipSync(readFileSync(stored("postgres.sql.gz"))).toString());
    const media = path.join(env.FRONT_COMMERCE_DATA_DIR, "media");
    cpSync(stored("data/media"), media, { recursive: true });
  },
};

/** Starts the current code on a copy of the released shop, this many days after it was made. */
export async function upgrade(from: keyof typeof ARRIVALS, days: number, databaseUrl = "") {
  const dataDir = mkdtempSync(path.join(tmpdir(), "devanture-released-"));
  const env = {
    ...NO_SERVICES,
    FRONT_COMMERCE_DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl,
    NODE_OPTIONS: `--import=${new URL("clock.js", import.meta.url)}`,
    STARTS_AT: new Date(Date.parse(facts.madeAt) + days * DAY_MS).toISOString(),
  };
  await ARRIVALS[from](env);
  const server = await startShop({ env });
  const db = await openDatabase({ dataDir, databaseUrl: databaseUrl || undefined });
  return {
    url: server.url,
    log: server.log,
    db,
    async stop() {
      await Promise.all([db.destroy(), server.stop()]);
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
