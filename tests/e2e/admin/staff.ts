import type { Page } from "@playwright/test";
import { addMember } from "../../../extensions/local-store/back-office/staff/members";
import { openDatabase } from "../../../extensions/local-store/database/open";
import { expect } from "../../support/e2e";
import type { RunningShop } from "../../support/shop";

export const PASSWORD = "a long enough password";

type Role = "owner" | "editor";
type Cookies = Awaited<ReturnType<ReturnType<Page["context"]>["cookies"]>>;

const logins = new WeakMap<RunningShop, Map<string, Cookies>>();

/** Adds a member with `PASSWORD`. The first must be an owner. */
export async function hire(shop: RunningShop, email: string, role: Role) {
  const db = await openDatabase({ dataDir: shop.dataDir });
  await addMember(db, { email, role, password: PASSWORD }).finally(() => db.destroy());
}

/**
 * Gives a page the session of `owner@shop.example` or `editor@shop.example`. Each logs in once for
 * a shop, and tests share that session: one that logs out must `hire` a member of its own.
 */
export async function logIn(page: Page, shop: RunningShop, role: Role = "owner") {
  let sessions = logins.get(shop);
  if (!sessions) {
    logins.set(shop, (sessions = new Map()));
    await hire(shop, "owner@shop.example", "owner");
    await hire(shop, "editor@shop.example", "editor");
  }
  await page.context().clearCookies();
  const cookies = sessions.get(role);
  if (cookies) return page.context().addCookies(cookies);

  const form = { email: `${role}@shop.example`, password: PASSWORD };
  const response = await page.request.post(`${shop.url}/admin/login`, { form, maxRedirects: 0 });
  expect(response.status()).toBe(302);
  sessions.set(role, await page.context().cookies());
}
