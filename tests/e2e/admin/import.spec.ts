import { text } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { expect, visit } from "../../support/e2e";
import { logIn } from "./staff";
import { button, expectAccessible, field, photo, test } from "./workday";

// Each check and each import starts a process.
const SLOW = { timeout: 60_000 };
test.describe.configure({ timeout: 180_000 });

async function check(page: Page, name: string, content: string | Buffer) {
  await field(page, "CSV file").setInputFiles({
    name,
    mimeType: "text/csv",
    buffer: Buffer.from(content),
  });
  await button(page, "Check the file").click();
}

test.beforeEach(async ({ page, shop }) => {
  await logIn(page, shop);
  await visit(page, "/admin/import");
});

test("reports on a file, and imports it once confirmed, through reloads", async ({
  page,
  request,
}) => {
  await check(page, "new <1>.csv", 'sku,name,price,shelf\nSOFA,Long sofa,"1,299",B2\n');
  await expect(page.getByText(/is ambiguous.*under “Decimal mark”/)).toBeVisible(SLOW);
  await expect(page.getByText("Row 2, price")).toBeVisible();
  await expect(button(page, "Import")).toHaveCount(0);

  await field(page, "Decimal mark").selectOption("point");
  await button(page, "Check the file").click();
  await expect(page.getByText("This would import 1 product: 1 new")).toBeVisible(SLOW);
  await expect(page.getByText("1 column not read")).toBeVisible();
  await expectAccessible(page);
  expect((await request.get("/en/long-sofa.html")).status()).toBe(404);

  await visit(page, "/admin/import");
  await button(page, "Import").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await visit(page, "/admin/import");
  await expect(page.getByRole("heading", { name: "new <1>.csv is imported" })).toBeVisible(SLOW);
  expect(await (await request.get("/en/long-sofa.html")).text()).toContain("$1,299.00");
});

test("refuses a file by its content, under the name that it was given", async ({ page }) => {
  await check(page, "photo.csv", await photo("red"));
  await expect(page.getByRole("alert")).toHaveText(/^photo.csv is an image, not a CSV/, SLOW);
});

test("exports the catalogue, and lists what the edited file would do", async ({ page }) => {
  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Export the products" }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toMatch(/^products-[\d-]+\.csv$/);
  const rows = parse(await text(await download.createReadStream()), { columns: true, bom: true });
  const edited = rows
    .filter(({ sku }) => sku !== "MUG")
    .map((row) => (row.sku === "TEE-M" ? { ...row, price: "77" } : row));

  await page.getByLabel("Replace").check();
  await check(page, "edited.csv", stringify(edited, { header: true }));
  await expect(page.getByText(/^TEE-M: "[\d.]+" → "77.00"$/)).toBeVisible(SLOW);
  await expect(page.getByText(/^the product MUG/)).toBeVisible();
  await button(page, "Discard").click();
  await expect(page.getByLabel("Replace")).toBeVisible();
  await expect(page.getByLabel("Replace")).not.toBeChecked();
});

test("asks for a login, and downloads nothing, once the login has ended", async ({ page }) => {
  await page.context().clearCookies();
  await page.getByRole("link", { name: "Export the products" }).click();
  await expect(page).toHaveURL(/\/admin\/login\?.*import$/);
});
