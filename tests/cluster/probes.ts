import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { expect, vi } from "vitest";
import { send } from "./browser";
import type { Cluster } from "./cluster";

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 60_000, interval: 50 });

export const fromEach = ({ instances }: Cluster, path: string) =>
  Promise.all(instances.map(({ url }) => send(url + path)));

export const statusesOf = async (cluster: Cluster, path: string) =>
  (await fromEach(cluster, path)).map(({ status }) => status);

export const cacheStatesOf = async (cluster: Cluster, path: string) =>
  (await fromEach(cluster, path)).map(({ headers }) => headers.get("x-cache"));

export const warm = (cluster: Cluster, path: string) =>
  eventually(async () => expect(await cacheStatesOf(cluster, path)).toEqual(["hit", "hit"]));

/** Stops a process at a moment when it holds the lock that orders need, and waits for its next word. */
export async function freezeHoldingLock(cluster: Cluster, pid: number) {
  const holder = `select a.pid, query_start::text from pg_stat_activity a, "catalogState" c
    where a.backend_xid = c.xmax and a.wait_event_type = 'Client'`;
  await vi.waitFor(
    async () => {
      process.kill(pid, "SIGSTOP");
      const before = await cluster.sql(holder);
      // Another process's transaction would have moved on.
      if (before.length > 0) await sleep(500);
      if (before.length > 0 && isDeepStrictEqual(await cluster.sql(holder), before)) return;
      process.kill(pid, "SIGCONT");
      throw new Error("It never held the lock.");
    },
    { timeout: 60_000, interval: 30 },
  );
}

export const healthy = (cluster: Cluster) =>
  eventually(async () => {
    expect(await statusesOf(cluster, "/__front-commerce/health")).toEqual([200, 200]);
  });
