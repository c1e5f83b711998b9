import { expect, visit } from "../../support/e2e";
import { expectAccessible, test } from "./admin-shop";
import { logIn } from "./staff";

test("fits a phone, with no accessibility violation", async ({ page, shop }) => {
  async function check(path: string) {
    await visit(page, path);
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(390);
  }
  await page.setViewportSize({ width: 390, height: 800 });
  await check("/admin/login");
  await logIn(page, shop);
  for (const path of ["pages", "media?q=mug", "products?q=mortar", "team"])
    await check(`/admin/${path}`);
});
