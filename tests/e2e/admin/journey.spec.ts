import { expect, testOn, visit } from "../../support/e2e";
import { button, create, photo, preview, publish, sitemapText } from "./admin-shop";
import { add, canvas, dragIn, drawn, editorReady, field, inspector, pick } from "./editing";
import { PASSWORD } from "./staff";

/** A shop of its own, which has no admin yet. */
const test = testOn({});

test("a merchant sets up, builds, previews and publishes a page, then restores a revision", async ({
  page,
  shop,
  browser,
}) => {
  test.slow();
  const shopper = await (await browser.newContext({ baseURL: shop.url })).newPage();
  const content = shopper.getByRole("main");

  await test.step("sets up from the printed link, which then stops working", async () => {
    const link = shop.log().match(/http\S+\/admin\/setup\S+/)![0];
    await visit(page, link);
    await page.getByLabel("E-mail address").fill("merchant@shop.example");
    await page.getByLabel("Password").fill(PASSWORD);
    await button(page, "Create the owner").click();
    await expect(page.getByRole("link", { name: "Team" })).toBeVisible();
    const form = { email: "second@shop.example", password: PASSWORD };
    expect((await shopper.request.post(link, { form })).status()).toBe(403);
  });

  await test.step("builds a banner, two columns, an uploaded image and a product list", async () => {
    await create(page, "page", "Summer sale");
    await editorReady(page);
    await add(page, "Banner");
    await inspector(page).locator("[contenteditable=true]").fill("Long evenings outside");
    await add(page, "Columns");
    await expect(drawn(page, "column")).toHaveCount(2);

    await dragIn(page, "Image", drawn(page, "column").first());
    await field(page, "Image").click();
    await page.getByLabel("Upload images").setInputFiles(await photo("Terrace.png"));
    await expect(page.getByRole("dialog")).toBeHidden();
    await field(page, "Alternative text").fill("Our terrace");
    await dragIn(page, "Heading", drawn(page, "column").last());
    await field(page, "Text").fill("Twenty percent off");

    await inspector(page).getByRole("navigation").getByRole("button").first().click();
    await add(page, "Products");
    await field(page, "Products to show").selectOption("Chosen one by one");
    await pick(page, "Bud vase");
    await expect(canvas(page).getByRole("link", { name: "Bud Vase" })).toBeVisible();
  });

  await test.step("previews it while shoppers can't see it", async () => {
    const tab = await preview(page);
    await expect(tab.getByRole("main")).toContainText(
      /Long evenings.*Twenty percent off.*Bud Vase/s,
    );
    await tab.close();
    expect((await shopper.goto("/en/summer-sale"))!.status()).toBe(404);
    expect(await sitemapText(shopper)).not.toContain("summer-sale");
  });

  await test.step("publishes it, for shoppers and crawlers", async () => {
    await publish(page);
    await visit(shopper, "/en/summer-sale");
    await expect(content.locator("[data-content-type=banner]")).toContainText(
      "Long evenings outside",
    );
    await expect(content.getByRole("link", { name: "Bud vase" })).toBeVisible();
    const image = content.getByRole("img", { name: "Our terrace" });
    await expect(image).toHaveAttribute("src", /^\/media\/uploads\/terrace-/);
    await image.evaluate((element: HTMLImageElement) => element.decode());
    const left = (await image.boundingBox())!;
    const right = (await content
      .getByRole("heading", { name: "Twenty percent off" })
      .boundingBox())!;
    expect(right.x).toBeGreaterThanOrEqual(left.x + left.width);
    expect(await sitemapText(shopper)).toContain(`<loc>${shop.url}/en/summer-sale</loc>`);
  });

  await test.step("publishes a change, then restores the revision before it", async () => {
    await drawn(page, "heading").click();
    await field(page, "Text").fill("Everything is free");
    await publish(page);
    await shopper.reload();
    await expect(content).toContainText("Everything is free");

    await button(page, "Revisions").click();
    await button(page, "Restore revision 1").click();
    await expect(drawn(page, "heading")).toHaveText("Twenty percent off");
    await publish(page);
    await shopper.reload();
    await expect(content).toContainText("Twenty percent off");
  });
  await shopper.context().close();
});
