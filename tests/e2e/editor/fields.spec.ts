import type { Page } from "@playwright/test";
import { expect, visit } from "../../support/e2e";
import { button, photo, preview, test } from "../admin/admin-shop";
import { act, add, canvas, choose, drawn, editorReady, exportHtml } from "../admin/editing";
import { field, inspector, openSection, pick } from "../admin/editing";
import { logIn } from "../admin/staff";
import { start } from "./document";

test.use({ viewport: { width: 1440, height: 900 } });
test.beforeEach(({ page, shop }) => logIn(page, shop, "editor"));

const shown = (tab: Page, type: string) => tab.locator(`main [data-content-type="${type}"]`);

async function expectStyles(element, styles: Record<string, string | RegExp>) {
  for (const [name, value] of Object.entries(styles)) await expect(element).toHaveCSS(name, value);
}

test("spacing, alignment, border, colour and background show on the canvas and in the shop", async ({
  page,
}) => {
  await start(page);
  await add(page, "Text");
  await field(page, "Alignment").selectOption("Right");
  await field(page, "Text colour").fill("#102030");
  for (const title of ["Background", "Spacing", "Border"]) await openSection(page, title);
  await field(page, "Pick the background colour").fill("#fafaf0");
  await field(page, "Margin, left").fill("12");
  await field(page, "Padding, bottom").fill("2rem");
  await field(page, "Border style").selectOption("Dashed");
  await field(page, "Border colour").fill("tomato");
  await field(page, "Border width").fill("3");
  await field(page, "Corner radius").fill("8");
  await field(page, "Corner radius").fill("round");
  await expect(field(page, "Corner radius")).toHaveAttribute("aria-invalid", "true");

  const styles = {
    "text-align": "right",
    color: "rgb(16, 32, 48)",
    "background-color": "rgb(250, 250, 240)",
    "margin-left": "12px",
    "padding-bottom": "32px",
    "border-top": "3px dashed rgb(255, 99, 71)",
    "border-radius": "8px",
  };
  await expectStyles(drawn(page, "text"), styles);
  await expectStyles(shown(await preview(page), "text"), styles);
});

test("at a phone's width, columns stack, and a size is for phones alone", async ({ page }) => {
  const lefts = () =>
    drawn(page, "column").evaluateAll((all) => new Set(all.map((one) => one.offsetLeft)).size);
  await start(page);
  await add(page, "Columns");
  await add(page, "Heading");
  await field(page, "Size").fill("60");
  await expect.poll(lefts).toBe(2);

  await button(page, "Phone width").click();
  await expect.poll(lefts).toBe(1);
  await field(page, "Size on phones").fill("20");
  await expect(drawn(page, "heading")).toHaveCSS("font-size", "20px");
  await button(page, "Desktop width").click();
  await expect(drawn(page, "heading")).toHaveCSS("font-size", "60px");

  const tab = await preview(page);
  await expect(shown(tab, "heading")).toHaveCSS("font-size", "60px");
  await tab.setViewportSize({ width: 390, height: 800 });
  await expect(shown(tab, "heading")).toHaveCSS("font-size", "20px");
});

test("rich text has headings, marks, lists and links, and what is typed stays text", async ({
  page,
}) => {
  await start(page);
  await add(page, "Text");
  await inspector(page).getByRole("textbox", { name: "Text", exact: true }).click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("R&D <b>");
  await field(page, "Paragraph style").selectOption("Heading 3");
  const box = inspector(page).getByRole("textbox", { name: "Text", exact: true });
  const tool = async (name: string) => {
    await act(page, name);
    await expect(box).toBeFocused();
  };
  await expect(box).toBeFocused();
  await tool("Centre");
  await page.keyboard.press("Enter");
  await tool("Bulleted list");
  await tool("Bold");
  await page.keyboard.type("Story");
  await page.keyboard.press("Shift+Home");
  await act(page, "Link the text");
  await field(page, "Web address").pressSequentially("ann@shop.fr");
  await expect(drawn(page, "text").locator("a")).toHaveAttribute("href", "mailto:ann@shop.fr");
  await inspector(page).getByRole("combobox", { name: "Link the text" }).selectOption("A page");
  await pick(page, "About us");

  await expect(drawn(page, "text").locator("ul > li a")).toHaveText("Story");
  const text = shown(await preview(page), "text");
  await expect(text.locator("h3")).toHaveText("R&D <b>");
  await expect(text.locator("h3")).toHaveCSS("text-align", "center");
  await expect(text.locator("ul > li strong")).toHaveText("Story");
  await expect(text.getByRole("link")).toHaveAttribute("href", "/en/about-us");
});

test("an image is uploaded, then picked again as its row's background", async ({ page }) => {
  await start(page);
  await add(page, "Image");
  await field(page, "Image").click();
  await page.getByLabel("Upload images").setInputFiles(await photo("Blue wall.png"));
  await expect(page.getByRole("dialog")).toBeHidden();
  await field(page, "Alternative text").fill('A "blue" wall');
  const image = drawn(page, "image").getByRole("img", { name: 'A "blue" wall' });
  await expect.poll(() => image.evaluate((img) => img.naturalWidth)).toBeGreaterThan(0);

  await choose(page, "Row");
  await openSection(page, "Background");
  await field(page, "Background image").click();
  await page.getByRole("dialog").getByRole("button", { name: "blue-wall" }).click();
  const inner = drawn(page, "row").locator("[data-element=inner]");
  await expect(inner).toHaveCSS("background-image", /\/media\/uploads\/blue-wall/);

  const html = await exportHtml(page);
  expect(html.match(/ src="\{\{media url=uploads\/blue-wall-\w+\.png\}\}"/g)).toHaveLength(2);
  expect(html).toContain("{\\&quot;desktop_image\\&quot;:\\&quot;{{media url=uploads/blue-wall");
});

test("buttons link to a product, a category, a page and an address", async ({ page }) => {
  await start(page);
  await add(page, "Buttons");
  await choose(page, "Button");
  for (const [kind, name] of [
    ["A product", "Enamel Mug"],
    ["A category", "Pendants"],
    ["A page", "About us"],
  ]) {
    await field(page, "Link").selectOption(kind);
    await pick(page, name);
    await expect(inspector(page).getByRole("button", { name: `Remove ${name}` })).toBeVisible();
    await add(page, "Button");
  }
  await field(page, "Web address").pressSequentially("example.com/?a=1&b=2");
  await expect(inspector(page)).toContainText("It leads to https://example.com/?a=1&b=2");

  const links = shown(await preview(page), "buttons").getByRole("link");
  expect(await links.evaluateAll((all) => all.map((link) => link.getAttribute("href")))).toEqual([
    "/en/enamel-mug.html",
    "/en/lighting/pendants.html",
    "/en/about-us",
    "https://example.com/?a=1&b=2",
  ]);
});

test("a list shows its products as they are chosen, by category or by SKU", async ({ page }) => {
  const names = drawn(page, "products").locator(".card h3");
  await start(page);
  await add(page, "Products");
  await field(page, "Products to show").selectOption("From a category");
  await pick(page, "Vases");
  await field(page, "How many").fill("500");
  await expect(field(page, "How many")).toHaveAccessibleDescription(/0 to 100. It is set to 100/);
  await expect(names.first()).toBeVisible();
  await field(page, "How many").fill("0");
  await expect(names).toHaveCount(0);
  await editorReady(page);
  await expect(names).toHaveCount(0);
  await field(page, "How many").fill("2");
  await field(page, "Order").selectOption("Name, A to Z");
  await expect(names).toHaveText(["Amphora Vase", "Bud Vase"]);

  await field(page, "Products to show").selectOption("Chosen one by one");
  for (const sku of ["MOON-VASE", "CAMP-MUG", "BUD-VASE"]) await pick(page, sku);
  await expect(names).toHaveText(["Moon Vase", "Enamel Mug", "Bud Vase"]);
  await act(page, "Remove Enamel Mug");
  await expect(names).toHaveText(["Moon Vase", "Bud Vase"]);
  await expect(shown(await preview(page), "products").locator(".card h3")).toHaveText([
    "Moon Vase",
    "Bud Vase",
  ]);
});

test("a block, a video and a map are set up without loading another site", async ({ page }) => {
  await start(page);
  await add(page, "Block");
  await pick(page, "Information");
  await expect(drawn(page, "block")).toContainText("Gift ideas");
  await add(page, "Video");
  await field(page, "Video address").fill("https://youtu.be/abc");
  await expect(drawn(page, "video")).toHaveText("https://www.youtube.com/embed/abc");
  await add(page, "Map");
  await act(page, "Add a location");
  await field(page, "Name").fill("Workshop");
  await field(page, "Latitude").fill("48,85");
  await field(page, "Longitude").fill("2.35");
  await expect(drawn(page, "map")).toContainText("Workshop");
  await expect(canvas(page).locator("iframe")).toHaveCount(0);
});

/** The words and the box of each content type, from the top left of the first. */
const layoutOf = (root: Element) => {
  const all = [...root.querySelectorAll<HTMLElement>("[data-content-type]")];
  const origin = all[0].getBoundingClientRect();
  return all.map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const box = [x - origin.x, y - origin.y, width, height].map(Math.round);
    const words = [...element.querySelectorAll("h2, h3, p, .price")].map(
      (each) => each.textContent,
    );
    return `${element.dataset.contentType} ${width ? box : ""} ${words}`;
  });
};

test("the French home page has the shop's own layout, words and prices on the canvas", async ({
  page,
  context,
}) => {
  await visit(page, "/admin/pages");
  await page.getByRole("link", { name: "De belles choses, au quotidien" }).click();
  await editorReady(page);
  await expect(drawn(page, "products").first()).toContainText("€");
  const shop = await context.newPage();
  await visit(shop, "/fr");

  for (const name of ["Desktop width", "Phone width"]) {
    await button(page, name).click();
    const root = canvas(page).locator("#html-body");
    await expect(async () => {
      await shop.setViewportSize(
        await root.evaluate(() => ({ width: innerWidth, height: innerHeight })),
      );
      expect(await root.evaluate(layoutOf)).toEqual(await shop.locator("main").evaluate(layoutOf));
    }).toPass({ timeout: 20_000 });
  }
});
