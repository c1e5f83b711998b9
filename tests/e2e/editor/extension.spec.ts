import { preview } from "../admin/admin-shop";
import { canvas, dragIn, exportHtml, field } from "../admin/editing";
import { logIn } from "../admin/staff";
import { expect, test } from "../platform/example";
import { start } from "./document";

test("an extension's content type is dragged in, edited in its own fields, and drawn by its component", async ({
  page,
  shop,
}) => {
  await logIn(page, shop, "editor");
  await start(page);
  await dragIn(page, "Quote", canvas(page).locator("#html-body"), { x: 0.5, y: 0.2 });
  await field(page, "Words").fill("Less is more");
  await field(page, "Author").fill("Mies");
  expect(await exportHtml(page)).toContain('data-author="Mies">Less is more</div>');

  for (const view of [canvas(page), await preview(page)]) {
    await expect(view.locator(".quote blockquote")).toHaveText("Less is more");
    await expect(view.locator(".quote figcaption")).toHaveText("MIES, default");
    await expect(view.locator(".quote")).toHaveCSS("color", "rgb(0, 0, 128)");
  }
});
