import { getSchema } from "@tiptap/core";
import { parseFragment, serialize } from "parse5";
import { expect, test } from "vitest";
import { edit, flatten, markupOf } from "../../extensions/admin/editor/model/item";
import { readPage } from "../../extensions/admin/editor/model/read";
import { replaceItem } from "../../extensions/admin/editor/model/tree";
import { writePage } from "../../extensions/admin/editor/model/write";
import { fromHtml } from "../../extensions/admin/editor/rich-text/from-html";
import { extensions } from "../../extensions/admin/editor/rich-text/schema";
import { toHtml } from "../../extensions/admin/editor/rich-text/to-html";
import { createRegistry } from "../../extensions/admin/editor/types/registry";
import { lacksSharedData } from "../support/requirements";
import { pageBuilderDocuments } from "./page-builder-documents";

const types = createRegistry();
const skip = lacksSharedData();
const stored = skip ? [] : pageBuilderDocuments(["stored"]);
const all = skip ? [] : pageBuilderDocuments();

test.skipIf(skip)("each stored document is saved as it was opened, to the byte", () => {
  expect(stored).toHaveLength(26);
  for (const { name, html } of stored) expect(writePage(readPage(html, types)), name).toBe(html);
});

test.skipIf(skip)("editing any one heading changes only its text", () => {
  let edited = 0;
  for (const { name, html } of stored) {
    const page = readPage(html, types);
    for (const heading of flatten(page.items).filter(({ type }) => type === "heading")) {
      const changed = edit(heading, (markup) => markup.setText("main", "EDITED"));
      const saved = writePage({
        ...page,
        items: replaceItem(page.items, heading.props.id, () => [changed]),
      });
      expect(saved).toContain(">EDITED</h");
      expect(
        saved.replace("EDITED", () => markupOf(heading).inner("main")),
        name,
      ).toBe(html);
      edited++;
    }
  }
  expect(edited).toBeGreaterThan(10);
});

/** Its tags, attributes and words, without its white space. */
const essence = (html) =>
  serialize(parseFragment(html.replace(/\{\{.*?\}\}/gs, encodeURIComponent))).replace(
    /[ \t\r\n]+/g,
    "",
  );

test.skipIf(skip)(
  "every field can be read, and no rich text loses markup in the text editor",
  () => {
    const schema = getSchema(extensions);
    let texts = 0;
    for (const item of all.flatMap(({ html }) => flatten(readPage(html, types).items))) {
      const markup = markupOf(item);
      for (const field of Object.values(types.get(item.type).fields).flat()) {
        const value = field.read(markup, "mobile");
        if (field.control !== "richText") continue;
        const document = schema.nodeFromJSON(fromHtml(value));
        document.check();
        expect(essence(toHtml(document.toJSON()))).toBe(essence(value));
        texts++;
      }
    }
    expect(texts).toBeGreaterThan(100);
  },
  30_000,
);
