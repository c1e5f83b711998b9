import AxeBuilder from "@axe-core/playwright";
import { expect, visit } from "../../support/e2e";
import { test } from "./admin-shop";
import { logIn } from "./staff";

test("has no accessibility violation on the login, the lists and the team", async ({
  page,
  shop,
}) => {
  async function check(path: string) {
    await visit(page, path);
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id }) => `${path}: ${id}`)).toEqual([]);
  }
  await check("/admin/login");
  await logIn(page, shop);
  for (const path of ["/admin/pages", "/admin/media?q=mug", "/admin/team"]) await check(path);
});
