import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parse } from "csv-parse/sync";
import { expect, testOn, visit, workerFolder } from "../support/e2e";
import { lacksSharedData, sharedData } from "../support/requirements";
import { pageBuilderDocuments, type RealDocument } from "./page-builder-documents";

const luma = (file: string) => path.join(sharedData, "luma", file);

function lumaRows(file: string): RealDocument[] {
  const rows = parse<Record<string, string>>(readFileSync(luma(file)), { columns: true });
  return rows
    .map((row) => ({ name: row.identifier!, html: row.content! }))
    .filter(({ html }) => html.trim());
}

const pageOfBlock = (name: string) => `block-${name.replaceAll("_", "-")}`;

const test = testOn(async () => {
  const folder = workerFolder();
  const blockPages = lumaRows("blocks.csv").map(({ name }) => ({
    name: pageOfBlock(name),
    html: `{{block id="${name}"}}`,
  }));
  const files = [...pageBuilderDocuments(), ...blockPages].map(({ name, html }) => {
    writeFileSync(path.join(folder, `${name}.html`), html);
    return path.join(folder, `${name}.html`);
  });
  const sheets = ["products.csv", "pages.csv", "blocks.csv"].map(luma);
  return { imports: [[...sheets, ...files, "--media", luma("media")]] };
});

test.skip(lacksSharedData());

/** Runs in a blank page. The browser itself says what the source shows, with none of our code. */
function readSource(html: string) {
  document.body.id = "html-body";
  document.body.innerHTML = html.replace(/\{\{.*?\}\}/gs, "\u2063");
  for (const body of document.querySelectorAll("[data-content-type=html]:not([data-decoded])")) {
    if (body.children.length === 0) body.innerHTML = body.textContent;
  }
  // Magento's theme wrote the product lists, and the merchant did not.
  for (const other of document.querySelectorAll("script, .product-items")) other.remove();

  const texts = { shown: [] as string[], hidden: [] as string[] };
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { parentElement: parent, textContent } = walker.currentNode;
    if (parent!.tagName === "STYLE") continue;
    const pieces = textContent!.split("\u2063").map((piece) => piece.replace(/\s+/g, ""));
    texts[parent!.checkVisibility() ? "shown" : "hidden"].push(...pieces.filter(Boolean));
  }
  return texts;
}

/** Runs in the shop's page, and opens every tab. */
function readPage() {
  for (const panel of document.querySelectorAll(".pb-tabs__panel")) panel.className = "";
  const root = document.querySelector("main .wysiwyg")!;
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  let text = "";
  while (walker.nextNode()) {
    const { parentElement: parent, textContent } = walker.currentNode;
    if (parent!.checkVisibility()) text += textContent;
  }
  return { text: text.replace(/\s+/g, ""), html: root.innerHTML };
}

const GROUPS = [
  ["Page Builder documents", 90, pageBuilderDocuments],
  ["Luma pages", 3, () => lumaRows("pages.csv")],
  [
    "Luma blocks",
    16,
    () => lumaRows("blocks.csv").map(({ name, html }) => ({ name: pageOfBlock(name), html })),
  ],
] as const;

for (const [title, count, load] of GROUPS) {
  test(`the ${count} ${title} show all their text and nothing hidden`, async ({
    page,
    browser,
    consoleErrors,
  }) => {
    test.setTimeout(600_000);
    // Most of the files that they name are not part of the data.
    consoleErrors.allow(/status of 404.*\/(media\/|successmockimagecall)/);
    const blank = await browser.newPage();
    const documents = load();
    expect(documents).toHaveLength(count);

    for (const { name, html } of documents) {
      const [source, response] = await Promise.all([
        // The import stores text in Unicode's composed form.
        blank.evaluate(readSource, html.normalize()),
        visit(page, `/en/${name}`),
      ]);
      expect(response!.status(), name).toBe(200);
      const drawn = await page.evaluate(readPage);
      const shown = source.shown.join("");
      expect.soft(drawn.html.match(/\{\{|%7B%7B|\uFDD0|<script/gi), name).toBeNull();
      expect
        .soft(
          source.shown.filter((piece) => !drawn.text.includes(piece)),
          name,
        )
        .toEqual([]);
      const leaked = source.hidden.filter(
        (piece) => !shown.includes(piece) && drawn.text.includes(piece),
      );
      expect.soft(leaked, name).toEqual([]);
    }
    await blank.close();
  });
}
