import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import sharp from "sharp";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startRedis } from "../support/redis";
import { lacksPostgres, lacksRedis } from "../support/requirements";
import { send } from "./browser";
import { CACHE_TOKEN, DATABASE_PASSWORD, startCluster, type Cluster } from "./cluster";
import { cacheStatesOf, eventually, freezeHoldingLock, fromEach } from "./probes";
import { healthy, statusesOf, warm } from "./probes";
import { CACHED_PAGE, OWNER } from "./traffic";
import { CATALOGUE, expectOnlyCachedPages, expectToSell } from "./under-traffic";
import { PLENTY, progress, underTraffic } from "./under-traffic";

function tablesIn(backup: string) {
  const tables = {};
  let table;
  for (const line of String(gunzipSync(readFileSync(backup)))
    .trim()
    .split("\n")) {
    const record = JSON.parse(line);
    if (record.type === "table") tables[(table = record).name] = [];
    if (record.type !== "row") continue;
    const cells = table.columns.map((column, place) => [column, record.values[place]]);
    tables[table.name].push(Object.fromEntries(cells));
  }
  return tables;
}

describe.skipIf(lacksPostgres() || lacksRedis())("two instances", { timeout: 180_000 }, () => {
  let cluster: Cluster;
  async function importSheet(sheet: string) {
    const importing = cluster.command("import", cluster.fileWith("sheet.csv", sheet));
    expect(await importing.exited, importing.output()).toBe(0);
  }

  beforeAll(async () => {
    cluster = await startCluster();
  });
  afterAll(() => cluster.stop());

  test("that start together load the demo once, and serve its pictures from the bucket", async () => {
    expect(await cluster.sql(`select revision::int from "catalogState"`)).toEqual([
      { revision: 1 },
    ]);
    expect(await statusesOf(cluster, "/media/demo/pages/hero.jpg?format=card")).toEqual([200, 200]);
  });

  describe("of a stocked shop", () => {
    beforeAll(async () => {
      const hiring = cluster.command("admin", "create", OWNER.email);
      hiring.child.stdin.end(`${OWNER.password}\n`);
      await importSheet(CATALOGUE);
      expect(await hiring.exited, hiring.output()).toBe(0);
    });

    test("both find what a third machine imported", async () => {
      await eventually(async () => {
        for (const { text } of await fromEach(cluster, "/en/search?q=plenty"))
          expect(text).toContain("/en/plenty.html");
      });
    });

    test("both drop the cached page of a product that changes, and keep the others", async () => {
      await Promise.all([warm(cluster, "/en/repriced.html"), warm(cluster, CACHED_PAGE)]);
      await importSheet("sku,price\nREPRICED,12.34");
      await eventually(async () => {
        for (const { text } of await fromEach(cluster, "/en/repriced.html"))
          expect(text).toContain("12.34");
      });
      expect(await cacheStatesOf(cluster, CACHED_PAGE)).not.toContain("miss");
    });

    test("lose nothing when one is killed", () =>
      underTraffic(cluster, [0], async (traffic) => {
        const [, victim] = cluster.instances;
        process.kill(victim.pid, "SIGKILL");
        await progress(traffic);
        await victim.stop();
        cluster.instances[1] = await cluster.startInstance();
      }));

    test("keep selling while Redis is down, and hear each other again afterwards", () =>
      underTraffic(cluster, [], async (traffic) => {
        await cluster.redis.stop("SIGKILL");
        await progress(traffic);
        cluster.redis = await startRedis(cluster.redis.port);
        const [one, other] = cluster.instances;
        await healthy(cluster);
        await warm(cluster, "/en/repriced.html");
        const headers = { "auth-token": CACHE_TOKEN };
        expect((await send(`${one.url}/_cache`, { headers })).status).toBe(204);
        await eventually(async () => {
          const { headers } = await send(`${other.url}/en/repriced.html`);
          expect(headers.get("x-cache")).toBe("miss");
        });
      }));

    test("serve cached pages through a crash of PostgreSQL, and then recover", () =>
      underTraffic(cluster, [503], async (traffic) => {
        await cluster.postgres.pause("SIGQUIT");
        await expectOnlyCachedPages(traffic).finally(cluster.postgres.resume);
      }));

    test("serve cached pages while PostgreSQL is frozen, and then recover", () =>
      underTraffic(cluster, [503], async (traffic) => {
        await cluster.postgres.freeze();
        await expectOnlyCachedPages(traffic).finally(cluster.postgres.thaw);
      }));

    test("resize images while their cache can't be written, and keep them once it can", () =>
      underTraffic(cluster, [], async () => {
        const [{ url, dataDir, log }] = cluster.instances;
        const cache = path.join(dataDir, "cache/images");
        async function resize(query: string) {
          const response = await fetch(`${url}/media/demo/pages/hero.jpg?format=card&${query}`);
          return (await sharp(await response.arrayBuffer()).metadata()).format;
        }
        // A file in the folder's place stops even root, which a mode would not.
        rmSync(cache, { recursive: true });
        writeFileSync(cache, "");
        expect(await resize("extension=png")).toBe("png");
        await eventually(() => expect(log()).toContain("Cannot write to the image cache"));
        rmSync(cache);
        expect(await resize("extension=webp")).toBe("webp");
        expect(readdirSync(path.join(cache, "card"))).toHaveLength(1);
      }));

    test("sell through one while the other is frozen in an order, and lose nothing once it thaws", () =>
      underTraffic(cluster, [400, 503], async (traffic) => {
        const [, victim] = cluster.instances;
        await freezeHoldingLock(cluster, victim.pid);
        traffic.avoided = victim.url;
        await expectToSell(traffic).finally(() => process.kill(victim.pid, "SIGCONT"));
        traffic.avoided = undefined;
      }));

    async function importHalfway() {
      const rows = Array.from({ length: 10_000 }, (_, n) => `NEW-${n},New ${n},1`);
      const sheet = ["sku,name,price", "STEADY,Changed,1", ...rows].join("\n");
      const importing = cluster.command("import", cluster.fileWith("large.csv", sheet));
      const writing = `select 1 from pg_locks join pg_stat_activity using (pid)
        where relation = '"productValues"'::regclass and mode = 'RowExclusiveLock'
          and backend_type = 'client backend'`;
      await eventually(async () => {
        expect(await cluster.sql(writing), importing.output()).not.toEqual([]);
      });
      return importing;
    }

    // A page save that has waited too long for the import gets a 400, which asks to try again.
    test("keep the former catalogue, and sell again, when an import is killed or frozen halfway", () =>
      underTraffic(cluster, [400, 503], async (traffic) => {
        const killed = await importHalfway();
        await killed.stop("SIGKILL");
        await progress(traffic);

        const frozen = await importHalfway();
        frozen.child.kill("SIGSTOP");
        await expectToSell(traffic).finally(() => frozen.child.kill("SIGCONT"));
        expect(await frozen.exited).toBe(1);
        expect(frozen.output()).toMatch(/was rolled back/);

        expect(killed.output() + frozen.output()).not.toContain("Imported");
        expect(await cluster.sql("select sku from products where sku like 'NEW-%'")).toEqual([]);
        expect(await cluster.sql(`select id from "productValues" where name = 'Changed'`)).toEqual(
          [],
        );
      }));

    test("go on selling through a backup, which has each order whole or not at all", () =>
      underTraffic(cluster, [], async () => {
        const file = path.join(cluster.folder, "shop.gz");
        const saving = cluster.command("backup", file);
        expect(await saving.exited, saving.output()).toBe(0);
        const { products, orders } = tablesIn(file);
        const lines = orders.flatMap(({ snapshot }) => JSON.parse(snapshot).lines);
        const sold = lines.filter(({ sku }) => sku === "PLENTY");
        expect(sold).not.toEqual([]);
        expect(products.find(({ sku }) => sku === "PLENTY").quantity).toBe(
          sold.reduce((left, { quantity }) => left - quantity, PLENTY),
        );
      }));

    test("logged the outages, and never the database's password", () => {
      const [{ log }] = cluster.instances;
      expect(log()).toMatch(/PostgreSQL is down[^]*PostgreSQL is back/);
      expect(log()).not.toContain(DATABASE_PASSWORD);
    });
  });
});
