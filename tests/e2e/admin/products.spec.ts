import type { Page } from "@playwright/test";
import { expect, visit } from "../../support/e2e";
import { logIn } from "./staff";
import {
  addToCart,
  button,
  checkOut,
  expectAccessible,
  field,
  openProduct,
  photo,
  test,
} from "./workday";

async function save(page: Page) {
  await button(page, "Save").click();
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
}

test.beforeEach(({ page, shop }) => logIn(page, shop, "editor"));

test("shows an edited product in the shop at once, and redirects its former URL", async ({
  page,
  request,
}) => {
  expect(await (await request.get("/en/blue-mug.html")).text()).toContain("$10.00");
  await visit(page, "/admin/products");
  await page.getByRole("searchbox").fill("blue");
  await button(page, "Search").click();
  await expect(page.getByText("1 product", { exact: true })).toBeVisible();
  await page.getByRole("link", { name: "Blue mug" }).click();

  await field(page, "Name").fill("Cobalt <b>mug</b>");
  await field(page, "Description").fill("Fired twice.");
  await field(page, "Price").fill("twelve");
  await field(page, "URL key").fill("tall-jug");
  await button(page, "Save").click();
  await expect(field(page, "Price")).toHaveAccessibleDescription(/"twelve" is not a number/);
  await expect(field(page, "URL key")).toHaveAccessibleDescription(/URL of the product "JUG"/);
  await expect(field(page, "Price")).toHaveValue("twelve");
  await expectAccessible(page);

  await field(page, "Price").fill("12,50");
  await field(page, "Special price").fill("$9.90");
  await field(page, "URL key").fill("Cobalt mug");
  await button(page, "Add a photo").click();
  const buffer = await photo("tan");
  await page
    .locator("dialog [type=file]")
    .setInputFiles({ name: "side.png", mimeType: "image/png", buffer });
  await field(page, "Label of photo 2").fill("From the side");
  await button(page, "Move photo 2 up").click();
  await button(page, "Remove photo 2").click();
  await save(page);
  await expect(field(page, "Price")).toHaveValue("12.50");

  const former = await request.get("/en/blue-mug.html", { maxRedirects: 0 });
  expect([former.status(), former.headers().location]).toEqual([301, "/en/cobalt-mug.html"]);
  expect(await (await request.get("/en/search?q=fired")).text()).toContain("/en/cobalt-mug.html");
  await visit(page, "/en/cobalt-mug.html");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Cobalt <b>mug</b>");
  await expect(page.getByRole("main")).toContainText(/\$9\.90.*\$12\.50.*Fired twice/s);
  await expect(page.getByAltText("From the side").first()).toBeVisible();
  await expect(page.locator("img[src*='front.png']")).toHaveCount(0);
});

test("never undoes a sale, and tells of one before it sets the stock", async ({
  page,
  request,
}) => {
  const sell = () => addToCart(request, "BOWL").then(() => checkOut(request, "bowl@shop.example"));
  await openProduct(page, "BOWL");
  await expect(field(page, "Quantity")).toHaveValue("5");
  await sell();
  await field(page, "Name").fill("Deep bowl");
  await save(page);
  await expect(field(page, "Quantity")).toHaveValue("4");

  await field(page, "Quantity").fill("0");
  await sell();
  await button(page, "Save").click();
  await expect(field(page, "Quantity")).toHaveAccessibleDescription(/went from 4 to 3/);
  await save(page);
  expect(await (await request.get("/en/wide-bowl.html")).text()).toContain("schema.org/OutOfStock");
});

test("sets a variant's price, and one shop's own name and status", async ({ page, request }) => {
  await openProduct(page, "TEE");
  await field(page, "Price of M").fill("19");
  await page.getByRole("link", { name: "Prices and quantities" }).click();
  await expect(field(page, "Price of all")).toBeFocused();
  await field(page, "Quantity of all").fill("7");
  await save(page);
  await expect(field(page, "Quantity of S")).toHaveValue("7");
  await page.getByRole("link", { name: "French (fr)" }).click();
  await expect(field(page, "Name")).toHaveAttribute("placeholder", "Plain tee");
  await field(page, "Name").fill("Tee-shirt uni");
  await save(page);
  expect(await (await request.get("/en/plain-tee.html")).text()).toMatch(
    /<h1[^>]*>Plain tee<.*\$19\.00/s,
  );
  expect(await (await request.get("/fr/plain-tee.html")).text()).toMatch(/<h1[^>]*>Tee-shirt uni</);

  await field(page, "Status").selectOption("Disabled");
  await save(page);
  expect((await request.get("/fr/plain-tee.html")).status()).toBe(404);
  expect((await request.get("/en/plain-tee.html")).status()).toBe(200);
});

test("keeps what was typed when a save fails, or a link is followed", async ({
  page,
  context,
  consoleErrors,
}) => {
  consoleErrors.allow(/ERR_INTERNET_DISCONNECTED/);
  await openProduct(page, "JUG");
  await field(page, "Short description").fill("Holds a litre.");
  await context.setOffline(true);
  await button(page, "Save").click();
  await expect(page.getByText("Your changes are still here")).toBeVisible();
  await context.setOffline(false);
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await page.getByRole("link", { name: "French (fr)" }).click();
  await asked;
  await save(page);
  await visit(page, "/en/tall-jug.html");
  await expect(page.getByText("Holds a litre.")).toBeVisible();
});
