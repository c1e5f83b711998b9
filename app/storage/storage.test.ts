import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import pino from "pino";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startPostgres } from "../../tests/support/postgres";
import { startRedis } from "../../tests/support/redis";
import { lacksPostgres, lacksRedis } from "../../tests/support/requirements";
import { Signer } from "../session/signer";
import { openStorage } from "./open-storage";

const places = {
  SQLite: async () => ({ stop() {} }),
  async Redis() {
    const { url, stop } = await startRedis();
    return { redisUrl: url, stop };
  },
  async PostgreSQL() {
    const { createDatabase, stop } = await startPostgres();
    return { databaseUrl: await createDatabase(), stop };
  },
};
const missing = { Redis: lacksRedis(), PostgreSQL: lacksPostgres() };

for (const [name, start] of Object.entries(places)) {
  describe.skipIf(missing[name])(`storage in ${name}, opened twice at once`, () => {
    const dataDir = mkdtempSync(path.join(tmpdir(), "devanture-storage-"));
    const entry = (key, value, expiresAt = null) => ({ key, value, expiresAt });
    let place, one, other;
    beforeAll(async () => {
      place = await start();
      const open = () => openStorage({ dataDir, ...place }, pino({ level: "silent" }));
      [one, other] = await Promise.all([open(), open()]);
    });
    afterAll(async () => {
      await Promise.all([one.close(), other.close()]);
      await place.stop();
      rmSync(dataDir, { recursive: true });
    });

    test("writes only over the value that was expected", async () => {
      expect(await one.swap(entry("k", "a"), "x")).toBe(false);
      expect(await one.swap(entry("k", "a"), null)).toBe(true);
      expect(await other.swap(entry("k", "b"), null)).toBe(false);
      expect(await other.swap(entry("k", "b"), "a")).toBe(true);
      expect(await one.get("k")).toBe("b");
      await one.delete("k");
      expect(await other.get("k")).toBeNull();
    });

    test("treats an expired value as absent", async () => {
      await one.swap(entry("old", "a", Date.now() - 1), null);
      expect(await one.get("old")).toBeNull();
      expect(await one.swap(entry("old", "b"), "a")).toBe(false);
      expect(await one.swap(entry("old", "b"), null)).toBe(true);
    });

    test("lists what is alive", async () => {
      await one.swap(entry("listed", "a", Date.now() + 60_000), null);
      await one.swap(entry("unlisted", "a", Date.now() - 1), null);
      const keys = [];
      for await (const { key } of other.entries()) keys.push(key);
      expect(keys).toContain("listed");
      expect(keys).not.toContain("unlisted");
    });

    test("gives both instances one secret, whose signatures hold for one text and purpose", async () => {
      const [signer, peer] = [new Signer(one), new Signer(other)];
      const [signed, again] = await Promise.all([signer.sign("p", "a.b"), peer.sign("p", "a.b")]);
      expect(again).toBe(signed);
      expect(await peer.verify("p", signed)).toBe("a.b");
      expect(await peer.verify("q", signed)).toBeNull();
      expect(await peer.verify("p", signed.replace("a.b", "a.c"))).toBeNull();
      expect(await peer.verify("p", "")).toBeNull();
    });
  });
}
