import type { Page } from "@playwright/test";
import { expect, visit } from "../../support/e2e";
import { button, test } from "./admin-shop";
import { hire, logIn } from "./staff";

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

test.beforeEach(async ({ page, shop, consoleErrors }) => {
  consoleErrors.allow(/status of 40[09]/);
  await logIn(page, shop);
});

test("refuses a stale coupon form, keeps what was typed, then saves both changes", async ({
  page,
}) => {
  const form = { code: "SHARED", kind: "percent", discount: "10" };
  await page.request.post("/admin/coupons/new", { form });
  await visit(page, "/admin/coupons");
  await page.getByRole("link", { name: "SHARED" }).click();
  await field(page, "Limit of uses").fill("7");
  await page.request.post(page.url(), { form: { ...form, discount: "15" } });
  // This reloads the coupon, but not the form.
  await button(page, "Disable").click();
  await button(page, "Enable").click();
  await expect(page.getByRole("alert").first()).toContainText("Reload it before you enable it");

  await button(page, "Save").click();
  await expect(field(page, "Discount")).toHaveAccessibleDescription(
    "Someone changed this to “15”.",
  );
  await expect(field(page, "Limit of uses")).toHaveValue("7");
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: /SHARED/ })).toContainText(/15% off.*0 of 7/);
});

test("refuses to remove a member who has since become an owner", async ({ page, shop }) => {
  await hire(shop, "eve@shop.example", "editor");
  await visit(page, "/admin/team");
  await field(page, "E-mail address").fill("half-typed");
  const row = page.getByRole("row", { name: "eve@" });
  const id = await row.locator("[name=id]").inputValue();
  await page.request.post("/admin/team", { form: { id, role: "owner" } });

  page.on("dialog", (dialog) => dialog.accept());
  await row.getByRole("button", { name: "Remove" }).click();
  await expect(page.getByRole("alert")).toContainText("Someone made eve@shop.example an owner");
  await expect(row).toContainText("Owner");
  await row.getByRole("button", { name: "Remove" }).click();
  await expect(row).toBeHidden();
  await expect(field(page, "E-mail address")).toHaveValue("half-typed");
});
