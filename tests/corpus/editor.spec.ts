import { readdirSync } from "node:fs";
import path from "node:path";
import { readPage } from "../../extensions/admin/editor/model/read";
import { copyOf } from "../../extensions/admin/editor/model/tree";
import { writePage } from "../../extensions/admin/editor/model/write";
import { createRegistry } from "../../extensions/admin/editor/types/registry";
import { readDocument } from "../../extensions/local-store/back-office/content/documents";
import { listContent } from "../../extensions/local-store/back-office/content/list";
import { openDatabase } from "../../extensions/local-store/database/open";
import { button } from "../e2e/admin/admin-shop";
import { act, canvas, editorReady, field } from "../e2e/admin/editing";
import { logIn } from "../e2e/admin/staff";
import { expect, testOn, visit } from "../support/e2e";
import { lacksSharedData, sharedData } from "../support/requirements";
import { pageBuilderDocuments } from "./page-builder-documents";

const folder = path.join(sharedData, "page-builder/stored");
const test = testOn(async () => ({
  imports: [readdirSync(folder).map((file) => path.join(folder, file))],
}));

test.skip(lacksSharedData());

const FIRST_HEADING = /(<h[1-6] [^>]*data-content-type="heading"[^>]*>)[^<]*/;

test("each stored document is opened in the editor and saved to the byte, but for an edited heading", async ({
  page,
  shop,
  consoleErrors,
}) => {
  test.setTimeout(900_000);
  // The files that they name are not part of the data.
  consoleErrors.allow(/status of 404.*\/media\//);
  await logIn(page, shop, "editor");
  const db = await openDatabase({ dataDir: shop.dataDir });
  const pages = await listContent(db, "page");
  const documents = pageBuilderDocuments(["stored"]);
  expect(documents).toHaveLength(26);
  let headings = 0;

  for (const { name, html: file } of documents) {
    // As the import leaves it.
    const html = file.trim();
    const { id } = pages.find(({ identifier }) => identifier.toLowerCase() === name);
    const saved = expect.poll(async () => (await readDocument(db, id)).fields.content, {
      message: name,
      intervals: [100],
    });
    await visit(page, `/admin/pages/${id}`);
    await editorReady(page);
    await expect(canvas(page).locator("[data-content-type]").first(), name).toBeAttached();
    await button(page, "Outline").click();
    const entries = page.getByRole("navigation", { name: "Outline" }).getByRole("button");

    if (FIRST_HEADING.test(html)) {
      await entries
        .filter({ hasText: /^Heading/ })
        .first()
        .click();
      await field(page, "Text").fill("Edited");
      await saved.toBe(html.replace(FIRST_HEADING, "$1Edited"));
      await button(page, "Undo").click();
      headings++;
    } else {
      await entries.first().click();
      await act(page, "Duplicate");
      await saved.not.toBe(html);
      await act(page, "Delete");
    }
    await saved.toBe(html);
    await expect(page.getByText("Saving…")).toBeHidden();
  }
  await db.destroy();
  expect(headings).toBe(6);
});

/** Runs in a blank page, with none of our code. */
function computedStyles(html: string) {
  document.body.id = "html-body";
  document.body.innerHTML = html.replace(/\{\{.*?\}\}/gs, "").replace(/ src="[^"]*"/g, "");
  return [...document.body.querySelectorAll(":not(style)")].map((element) => {
    const style = getComputedStyle(element);
    return element.tagName + [...style].map((name) => style.getPropertyValue(name)).join();
  });
}

test("a copy of each, whose stylesheet is written anew, has the same computed styles", async ({
  page,
}) => {
  test.setTimeout(300_000);
  for (const { name, html } of pageBuilderDocuments(["stored"])) {
    const opened = readPage(html, createRegistry());
    const copy = writePage({ ...opened, items: opened.items.map(copyOf) });
    if (html.includes("data-pb-style")) expect(copy).not.toBe(html);
    for (const width of [1280, 390]) {
      await page.setViewportSize({ width, height: 800 });
      const expected = await page.evaluate(computedStyles, html);
      expect(await page.evaluate(computedStyles, copy), name).toEqual(expected);
    }
  }
});
