import { readdir } from "node:fs/promises";
import commerce, { defineBackend } from "devanture/commerce";
import { expect, test } from "vitest";
import { bootExtensions } from "../../tests/support/catalog-shop";
import { temporaryFolder } from "../../tests/support/temporary-folder";
import admin from ".";

test("is off with another backend: it opens no database and claims no URL", async () => {
  const dataDir = await temporaryFolder();
  const extension = admin();
  const other = defineBackend({ name: "other", connect: async () => ({ forRequest: () => ({}) }) });
  const shop = await bootExtensions([commerce(), other, extension], { dataDir });
  const { services, config } = await shop("en").context();

  const request = new Request("http://shop.example/admin");
  expect(extension.unstable_lifecycleHooks.onShopFallback({ request })).toBeNull();
  expect(services.DI.BackOffice).toBeUndefined();
  expect(await readdir(dataDir)).not.toContain("store.sqlite");
  const command = extension.commands[0].run({ args: ["create", "a@b.c"], options: {}, config });
  await expect(command).rejects.toThrow("The admin is off");
});
