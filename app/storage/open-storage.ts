import type { Logger } from "pino";
import type { Settings } from "../settings/settings";
import type { Storage } from "./storage";

/** PostgreSQL comes before Redis, which may forget everything when it restarts. */
export async function openStorage(
  { databaseUrl, redisUrl, dataDir }: Pick<Settings, "databaseUrl" | "redisUrl" | "dataDir">,
  logger: Logger,
): Promise<Storage> {
  if (databaseUrl) return (await import("./postgres-storage")).openPostgresStorage(databaseUrl);
  if (redisUrl) return (await import("./redis-storage")).openRedisStorage(redisUrl, logger);
  return (await import("./sqlite-storage")).openSqliteStorage(dataDir);
}
