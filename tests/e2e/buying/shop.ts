import { randomInt } from "node:crypto";
import { readdir, readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { simpleParser } from "mailparser";
import { expect, testOn } from "../../support/e2e";
import type { RunningShop } from "../../support/shop";

export const TOTE = { path: "/en/market-tote.html" };
export const CANDLE = { path: "/en/fig-leaf-candle.html" };

/** The browser logs each form that the shop refuses. */
export const REFUSED = /status of 422/;

/** A demo shop of their own, since these tests change it. Each has its own rate limits. */
export const test = testOn({ env: { FRONT_COMMERCE_TRUSTED_PROXIES: "loopback" } }).extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
  extraHTTPHeaders: ({}, provide) =>
    provide({ "x-forwarded-for": `10.${randomInt(256)}.${randomInt(256)}.${randomInt(256)}` }),
});

/** Changes the catalogue from another process, as a merchant would. */
export async function importCsv(shop: RunningShop, csv: string) {
  const file = path.join(shop.dataDir, "change.csv");
  await writeFile(file, csv);
  expect((await shop.cli("import", file)).code).toBe(0);
}

/** Waits for a mail to that address whose text matches. */
export async function mailTo({ dataDir }: RunningShop, address: string, pattern: RegExp) {
  const folder = path.join(dataDir, "mail");
  let found: RegExpExecArray | null = null;
  await expect(async () => {
    for (const name of await readdir(folder)) {
      const mail = await simpleParser(await readFile(path.join(folder, name)));
      if (mail.to?.text.includes(address)) found ??= pattern.exec(mail.text);
    }
    expect(found).not.toBeNull();
  }).toPass({ timeout: 15_000 });
  return found![0];
}
