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

export const healthy = (cluster: Cluster) =>
  eventually(async () => {
    expect(await statusesOf(cluster, "/__front-commerce/health")).toEqual([200, 200]);
  });
