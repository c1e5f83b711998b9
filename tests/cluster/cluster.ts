import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { startBucket } from "../support/bucket";
import { query, startPostgres } from "../support/postgres";
import { launch } from "../support/processes";
import { startRedis } from "../support/redis";
import { bin, checkout, NO_SERVICES, startShop } from "../support/shop";

export const DATABASE_PASSWORD = "never-in-a-log";
export const CACHE_TOKEN = "a-token";

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** Two instances, started together on an empty PostgreSQL, with one Redis and one bucket. */
export async function startCluster() {
  const [postgres, redis, bucket] = await Promise.all([
    startPostgres(),
    startRedis(),
    startBucket(),
  ]);
  const folder = mkdtempSync(path.join(tmpdir(), "devanture-cluster-"));
  const databaseUrl = (await postgres.createDatabase()).replace("@", `:${DATABASE_PASSWORD}@`);
  const env = {
    ...bucket.env,
    DATABASE_URL: databaseUrl,
    REDIS_URL: redis.url,
    FRONT_COMMERCE_CACHE_API_TOKEN: CACHE_TOKEN,
  };
  const startInstance = () => startShop({ env });
  const instances = await Promise.all([startInstance(), startInstance()]);

  const cluster = {
    postgres,
    redis,
    bucket,
    folder,
    sql: (text: string, values?: unknown[]) => query(databaseUrl, text, values),
    instances,
    startInstance,
    /** Runs `devanture` as on a third machine. */
    command: (...args: string[]) =>
      launch(process.execPath, [bin, ...args], {
        cwd: checkout,
        env: { ...NO_SERVICES, ...env, FRONT_COMMERCE_DATA_DIR: folder },
      }),
    fileWith(name: string, content: string) {
      writeFileSync(path.join(folder, name), content);
      return path.join(folder, name);
    },
    async stop() {
      postgres.thaw();
      await Promise.all(instances.map((instance) => instance.stop()));
      await Promise.all([postgres.stop(), cluster.redis.stop(), bucket.stop()]);
      rmSync(folder, { recursive: true });
    },
  };
  return cluster;
}
