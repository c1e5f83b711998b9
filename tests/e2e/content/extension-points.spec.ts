import { expect, visit } from "../../support/e2e";
import { exampleProject } from "../../support/shop";
import { testOnContent } from "./content-shop";
import { image, productList, type } from "./markup";

const test = testOnContent({
  project: exampleProject,
  pages: {
    widgets: `{{widget type="example/greeting" name="Ada"}}{{widget type="example/unknown"}}
      ${productList([["sku", "==", "M1"]])}`,
    quotes: `${type("quote", "Less is more", 'data-author="mies" data-appearance="wide"')}
      ${type("quote", "No author")}${type("divider", "<hr>")}`,
    images:
      image("wide.png", "tall.png", 'class="as-thumbnail"') +
      image("wide.png", "", 'class="as-original"'),
    hosts: `<iframe src="https://films.test/1"></iframe><iframe src="https://player.vimeo.com/video/1"></iframe>
      <a href="https://old.test/widgets">Old link</a>`,
  },
  blocks: {
    bulletin: `<h2>News</h2><p>[product M1] is back, and <product-name sku="M2" /> too.</p>
      <p>[product GONE]<product-name>Unnamed</product-name> The end.</p>
      <h2>${"A title long enough for React to stream it apart. ".repeat(400)}</h2>`,
  },
});

test("a Wysiwyg type has its shortcodes, node data and components", async ({
  page,
  consoleErrors,
}) => {
  // The two broken nodes are reported, and nothing else is lost.
  consoleErrors.allow(/reading 'name'|#419/);
  await visit(page, "/en/bulletin");
  await expect(page.locator("h2.bulletin-title").first()).toHaveText("News");
  await expect(page.locator(".wysiwyg p")).toHaveText([
    "Mug 1 is back, and Mug 2 too.",
    "Unnamed The end.",
  ]);
});

test("a page with broken nodes is whole without JavaScript", async ({ request, shop }) => {
  const response = await request.get("/en/bulletin");
  const html = await response.text();
  expect(response.status()).toBe(200);
  expect(html).toContain("<strong>Mug 1</strong>");
  expect(html).not.toContain('<div hidden id="S:');
  expect(shop.log()).toContain("WysiwygProductNameData.product failed");
});

test("a registered widget gets its data, beside the built-in ones", async ({ page, shop }) => {
  await visit(page, "/en/widgets");
  await expect(page.locator(".greeting")).toHaveText("Hello, Ada");
  await expect(page.locator(".wysiwyg .card h3")).toHaveText(["Mug 1"]);
  expect(shop.log()).toMatch(/example\/unknown.* is not registered/);
});

test("a content type has its data, component and scoped style", async ({ page }) => {
  await visit(page, "/en/quotes");
  await expect(page.locator(".quote blockquote")).toHaveText(["Less is more", "No author"]);
  await expect(page.locator(".quote figcaption")).toHaveText(["MIES, wide"]);
  await expect(page.locator(".quote").first()).toHaveCSS("color", "rgb(0, 0, 128)");
  await expect(page.locator(".own-divider")).toHaveCSS("border-top-width", "7px");
});

test("a subclass of Image chooses the formats", async ({ page }) => {
  await visit(page, "/en/images");
  const images = page.locator(".wysiwyg img");
  expect(await images.evaluateAll((all) => all.map((img) => img.getAttribute("src")))).toEqual([
    "/media/wide.png?format=thumbnail",
    "/media/tall.png?format=medium",
    "/media/wide.png",
  ]);
});

test("the configuration names iframe hosts and former origins", async ({ page }) => {
  await visit(page, "/en/hosts");
  await expect(page.locator("iframe")).toHaveAttribute("src", "https://films.test/1");
  await expect(page.getByText("Old link")).toHaveAttribute("href", "/en/widgets");
});
