import { expect, test, visit } from "../../support/e2e";
import { cardNames, link, mainPhoto, offer } from "./shopper";

test("changes the photo, price and stock with the options, without a request", async ({ page }) => {
  await visit(page, "/en/stoneware-mug.html");
  const requests: string[] = [];
  page.on("request", (request) => request.url().includes(".data") && requests.push(request.url()));
  await expect(offer(page)).toHaveText("From $24.00 In stock");
  await expect(mainPhoto(page)).toHaveAttribute("src", /mug-clay/);

  await link(page, "Sage").click();
  await expect(mainPhoto(page)).toHaveAttribute("src", /mug-sage/);
  await link(page, "Large").click();
  await expect(offer(page)).toHaveText("$28.00 In stock");
  await link(page, "Ink, sold out").click();
  await expect(offer(page)).toHaveText("$28.00 Sold out");
  await expect(page).toHaveURL("/en/stoneware-mug.html?color=Ink&size=Large");
  await expect(page.getByText("MUG-INK-L")).toBeVisible();
  expect(requests).toEqual([]);
});

test("moves through the gallery, and zooms in on a photo", async ({ page }) => {
  await visit(page, "/en/stoneware-mug.html");
  await link(page, "Show photo 2 of 3").click();
  await expect(link(page, "Show photo 2 of 3")).toHaveAttribute("aria-current", "true");
  const second = link(page, "Zoom in: Stoneware Mug, photo 2 of 3");
  const { width } = (await second.boundingBox())!;
  await second.click();

  const zoom = page.getByRole("dialog", { name: "Enlarged photo" });
  const photo = zoom.getByRole("img");
  await expect(photo).toHaveAttribute("alt", /photo 2 of 3/);
  await photo.evaluate((image: HTMLImageElement) => image.decode());
  expect((await photo.boundingBox())!.width).toBeGreaterThan(width * 1.5);
  await zoom.getByRole("button", { name: "Next photo" }).click();
  await expect(photo).toHaveAttribute("alt", /photo 3 of 3/);
  await page.keyboard.press("Escape");
  await expect(zoom).toBeHidden();
  await expect(second).toBeFocused();
});

test("shows a special price beside the regular one", async ({ page }) => {
  await visit(page, "/en/stovetop-kettle.html");
  await expect(offer(page)).toHaveText("$76.00 instead of $95.00 In stock");
});

test("marks a sold-out product in listings and on its page", async ({ page }) => {
  await visit(page, "/en/table/serving.html");
  const soldOut = page.getByRole("article").filter({ hasText: "Sold out" });
  await expect(soldOut.getByRole("heading")).toHaveText(["Butter Dish"]);
  await soldOut.click();
  await expect(offer(page)).toHaveText("$34.00 Sold out");
});

test("lists the members of a grouped product, and what is related to it", async ({ page }) => {
  await visit(page, "/en/tea-for-two.html");
  await expect(page.locator(".members li")).toHaveText([
    /Round Teapot, Forest, Small.*\$48\.00/,
    /Tea Bowl, Blush.*\$26\.00/,
    /Bud Vase, Ochre.*\$22\.00/,
  ]);
  await expect(cardNames(page)).toHaveCount(4);
  await link(page, "Gift Card").click();
  await expect(offer(page)).toHaveText("$50.00 In stock");
});
