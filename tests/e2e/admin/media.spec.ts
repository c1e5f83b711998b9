import path from "node:path";
import { expect, visit } from "../../support/e2e";
import { checkout } from "../../support/shop";
import { button, photo, test } from "./admin-shop";
import { logIn } from "./staff";

test.beforeEach(async ({ page, shop, consoleErrors }) => {
  consoleErrors.allow(/status of 400/);
  page.on("dialog", (dialog) => dialog.accept());
  await logIn(page, shop, "editor");
  await visit(page, "/admin/media");
});

test("uploads the images among several files, finds one and deletes it", async ({ page }) => {
  const disguised = { name: "notes.png", mimeType: "image/png", buffer: Buffer.from("Plain text") };
  await page.getByLabel("Upload images").setInputFiles([disguised, await photo("Blue Été.png")]);
  await expect(page.getByRole("alert")).toHaveText(
    "notes.png: This is not a JPEG, PNG, WebP, AVIF, GIF or HEIC image.",
  );
  const tiles = page.getByRole("main").getByRole("listitem");
  await expect(tiles.first()).toContainText("Blue Été.png");

  await page.getByLabel("Search files").fill("ÉTÉ blue");
  await button(page, "Search").click();
  await expect(tiles).toHaveCount(1);
  await tiles.click();
  await page.locator("dialog img").evaluate((image: HTMLImageElement) => image.decode());
  const address = await page.getByLabel("Address").inputValue();
  expect((await page.request.get(address)).headers()["content-type"]).toBe("image/png");
  await button(page, "Delete").click();
  await expect(page.getByText("No file found.")).toBeVisible();
  expect((await page.request.get(address)).status()).toBe(404);
});

test("converts a phone's photo, and warns before deleting it from a revision", async ({ page }) => {
  await page
    .getByLabel("Upload images")
    .setInputFiles(path.join(checkout, "app/media/testing/phone.heic"));
  const tile = page.getByRole("button", { name: "phone.heic" });
  await tile.click();
  await page.locator("dialog img").evaluate((image: HTMLImageElement) => image.decode());
  const address = await page.getByLabel("Address").inputValue();
  expect((await page.request.get(address)).headers()["content-type"]).toBe("image/jpeg");

  const endpoint = `/admin/content/${crypto.randomUUID()}`;
  const seo = { heading: null, metaTitle: null, metaDescription: null };
  let expected = "";
  for (const content of [`<img src="${address}">`, "<p>No photo</p>"]) {
    const fields = { identifier: "window", enabled: true, title: "Window", ...seo, content };
    for (const step of [
      { intent: "save", kind: "block", storeView: "", fields },
      { intent: "publish" },
    ]) {
      const reply = await page.request.post(endpoint, {
        data: { ...step, expected, writer: "tab" },
      });
      expected = (await reply.json()).status.version;
    }
  }
  await button(page, "Delete").click();
  await expect(page.getByRole("dialog")).toContainText('used by a revision of "Window"');
  expect((await page.request.get(address)).status()).toBe(200);
  await button(page, "Delete anyway").click();
  await expect(tile).toBeHidden();
  expect((await page.request.get(address)).status()).toBe(404);
});

test("refuses to delete a file that the shop shows, or one outside the media", async ({ page }) => {
  await visit(page, "/admin/media?q=mug");
  await page.getByRole("main").getByRole("listitem").first().click();
  await button(page, "Delete").click();
  await expect(page.getByRole("alert")).toContainText(/used by the (product|page|category)/);

  const outside = await page.request.post("/admin/media?index", {
    form: { path: "../store.sqlite" },
  });
  expect(outside.status()).toBe(400);
});

test("takes an upload larger than a form may be, and none past its own limit", async ({ page }) => {
  const { buffer } = await photo("padded.png");
  const data = Buffer.concat([buffer], 2_000_000);
  expect((await page.request.post("/admin/media/files?name=padded", { data })).status()).toBe(200);

  await page.locator(".admin-drop").evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(20_000_001)], "huge.png"));
    zone.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect(page.getByRole("alert")).toContainText("the limit is 20 MB");
});
