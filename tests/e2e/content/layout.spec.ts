import type { Locator } from "@playwright/test";
import { expect, visit } from "../../support/e2e";
import { testOnContent } from "./content-shop";
import { backgrounds, block, escaped, image, productList, text, type } from "./markup";

const column = (words: string) => type("column", text(words), 'style="width: 50%"');
const mobileRule = (id: string, color: string) =>
  `<style>@media only screen and (max-width: 768px) { #html-body [data-pb-style=${id}]{color:${color}} }</style>`;
const link = (kind: string, params: string) =>
  `{{widget type='Magento\\${kind}\\Link' ${params} }}`;

const test = testOnContent({
  pages: {
    columns: type("column-group", type("column-line", column("Left") + column("Right"))),
    styled: `${mobileRule("1PAGE", "red")}${text("Page", 'data-pb-style="1PAGE"')}${block("styled")}`,
    images: `${image("", "tall.png")}<img alt="icon" src="{{media url="icon.png"}}">`,
    rows: ["contained", "full-width", "full-bleed"]
      .map((appearance) => {
        const inner = `<div class="row-full-width-inner" data-element="inner">${text(appearance)}</div>`;
        const both = backgrounds({ desktop_image: "wide.png", mobile_image: "tall.png" });
        const body = appearance === "full-width" ? inner : text(appearance);
        return type("row", body, `data-appearance="${appearance}" ${both}`);
      })
      .join(""),
    links: `<a href="{{store url="columns"}}">Store</a> <a href="/fr/columns">French</a>
      <a href="${link("Cms\\Block\\Widget\\Page", "page_id='columns'")}">Page</a>
      <a href="${link("Catalog\\Block\\Category\\Widget", "id_path='category/3'")}">Lost</a>
      <p>${link("Catalog\\Block\\Product\\Widget", "id_path='product/M2'")}</p>`,
    lists: [
      productList([["sku", "()", "M3, M1, GONE, M2"]], 'sort_order="position_by_sku"'),
      productList([["price", "<", "50"]], 'sort_order="price_high_to_low" products_count="2"'),
      productList([
        ["new", "==", "1"],
        ["sku", "!=", "M1"],
      ]),
      `<ol class="product-items"><li class="product-item"><form data-product-sku="M8"></form></li>
        <li class="product-item"><a class="product-item-link" href="https://old.test/mug-7.html">Old</a></li></ol>`,
    ].join(""),
    loop: `<p>Before ${block("loop")} after</p><a href="/columns">${block("styled")}</a>`,
    unruly: type(
      "html",
      escaped(`<style>body, header, #html-body ~ *, :root { display: none } header { display: none }</style>
        <script>document.title = "ran"</script><img src="/media/icon.png" onload="document.title = 'ran'">`),
    ),
    hero: block("hero") + image("tall.png", "tall.png"),
    cover: '<div style="position: fixed; inset: 0; z-index: 9999; background: red">Cover</div>Text',
  },
  blocks: {
    hero: image("wide.png", "wide.png"),
    styled: `${mobileRule("BLOCK", "blue")}<style>p { font-weight: 700 }</style>${text("Block", 'data-pb-style="BLOCK"')}`,
    loop: `<p>Inside</p>${block("loop")}`,
  },
});

const PHONE = { width: 390, height: 800 };
const boxOf = async (locator: Locator) => (await locator.boundingBox())!;

test("columns in a column line stand side by side, and stack on a phone", async ({ page }) => {
  await visit(page, "/en/columns");
  const [left, right] = [page.getByText("Left"), page.getByText("Right", { exact: true })];
  expect((await boxOf(right)).y).toBe((await boxOf(left)).y);
  await page.setViewportSize(PHONE);
  expect((await boxOf(right)).y).toBeGreaterThan((await boxOf(left)).y);
});

test("a page keeps its mobile rules beside a block's stylesheet, which stays in the block", async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await visit(page, "/en/styled");
  await expect(page.getByText("Page", { exact: true })).toHaveCSS("color", "rgb(255, 0, 0)");
  await expect(page.getByText("Page", { exact: true })).toHaveCSS("font-weight", "400");
  await expect(page.getByText("Block")).toHaveCSS("color", "rgb(0, 0, 255)");
  await expect(page.getByText("Block")).toHaveCSS("font-weight", "700");
});

test("an image with only a mobile source shows on a phone alone", async ({ page }) => {
  await visit(page, "/en/images");
  await expect(page.getByAltText("mobile_image")).toBeHidden();
  await page.setViewportSize(PHONE);
  await expect(page.getByAltText("mobile_image")).toBeVisible();
  await expect(page.getByAltText("desktop_image")).toHaveCount(0);
});

test("a small image goes through the proxy and keeps its size", async ({ page }) => {
  await visit(page, "/en/images");
  await expect(page.getByAltText("icon")).toHaveAttribute("srcset", /icon\.png\?format=content/);
  expect(await boxOf(page.getByAltText("icon"))).toMatchObject({ width: 40, height: 20 });
});

test("the first image loads first, even from a block", async ({ page }) => {
  await visit(page, "/en/hero");
  const images = page.getByAltText("desktop_image");
  await expect(images.first()).toHaveAttribute("fetchpriority", "high");
  await expect(images.last()).toHaveAttribute("loading", "lazy");
});

test("wide rows reach the edges, and a phone fetches only its own background", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(new URL(request.url()).pathname));
  await page.setViewportSize(PHONE);
  await visit(page, "/en/rows");
  expect(fetched.filter((path) => path.startsWith("/media/"))).toEqual(["/media/tall.png"]);

  const rows = await page.locator("[data-content-type=row]").all();
  const [contained, ...wide] = await Promise.all(rows.map(boxOf));
  expect(contained!.x).toBeGreaterThan(0);
  expect(wide.map(({ x }) => x)).toEqual([0, 0]);
  expect((await boxOf(page.getByText("full-width"))).x).toBe(contained!.x);
  expect((await boxOf(page.getByText("full-bleed"))).x).toBe(0);
});

test("links stay in the current shop, and one to an unknown id is logged", async ({
  page,
  shop,
}) => {
  await visit(page, "/en/links");
  const links = page.locator(".wysiwyg a");
  expect(
    await links.evaluateAll((all) => all.map((a) => [a.textContent, a.getAttribute("href")])),
  ).toEqual([
    ["Store", "/en/columns"],
    ["French", "/fr/columns"],
    ["Page", "/en/columns"],
    ["Lost", null],
    ["Mug 2", "/en/mug-2.html"],
  ]);
  expect(shop.log()).toMatch(/names the category \\"3\\"/);

  await page.evaluate(() => (document.body.dataset.kept = "yes"));
  await links.first().click();
  await expect(page.getByText("Left")).toBeVisible();
  await expect(page.locator("body")).toHaveAttribute("data-kept", "yes");

  await visit(page, "/fr/links");
  await expect(links.first()).toHaveAttribute("href", "/fr/columns");
});

test("product lists follow their conditions, order and count", async ({ page }) => {
  await visit(page, "/en/lists");
  const lists = await page.locator(".pb-products").all();
  expect(await Promise.all(lists.map((list) => list.locator("h3").allTextContents()))).toEqual([
    ["Mug 3", "Mug 1", "Mug 2"],
    ["Mug 4", "Mug 3"],
    ["Mug 2"],
    ["Mug 8", "Mug 7"],
  ]);
});

test("a block that includes itself is cut off, and one in a paragraph or a link hydrates", async ({
  page,
  shop,
}) => {
  await visit(page, "/en/loop");
  await expect(page.getByText("Inside")).toHaveCount(1);
  await expect(page.getByText("Block")).toBeVisible();
  expect(shop.log()).toContain("it includes itself");
});

test("content runs no script, and neither hides nor covers the page", async ({ page }) => {
  await visit(page, "/en/unruly");
  await expect(page.getByRole("banner")).toBeVisible();
  await expect(page).not.toHaveTitle("ran");

  await visit(page, "/en/cover");
  expect(await boxOf(page.getByText("Cover", { exact: true }))).toEqual(
    await boxOf(page.locator(".wysiwyg")),
  );
});
