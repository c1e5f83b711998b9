import { startPostgres } from "../support/postgres";
import { lacksPostgres } from "../support/requirements";
import { startLocalShop, type LocalShop } from "../contract/local-shop";

export const ENGINES = ["SQLite", ...(lacksPostgres() ? [] : ["PostgreSQL"])];

/** Stopping the shop stops its database too. */
export async function startLocalShopOn(engine: string, env = {}): Promise<LocalShop> {
  if (engine === "SQLite") return startLocalShop(env);
  const postgres = await startPostgres();
  const shop = await startLocalShop({ ...env, DATABASE_URL: await postgres.createDatabase() });
  return { ...shop, stop: () => shop.stop().finally(postgres.stop) };
}
