import type { Page } from "@playwright/test";
import { parseFragment } from "parse5";
import { expect } from "../../support/e2e";
import { create } from "../admin/admin-shop";
import { editorReady, exportHtml, pasteHtml } from "../admin/editing";

/** Opens the editor on a new page that holds this. */
export async function start(page: Page, html = "") {
  await create(page, "page", `Page ${crypto.randomUUID()}`);
  await editorReady(page);
  if (html) await pasteHtml(page, html);
  await editorReady(page);
}

function nestingOf({ childNodes = [] }): string[] {
  return childNodes.flatMap((node) => {
    const attribute = (wanted) => node.attrs?.find(({ name }) => name === wanted)?.value;
    const inside = nestingOf(node);
    const type = attribute("data-content-type");
    if (!type) return inside;
    const hidden = /display: none/.test(attribute("style") ?? "") ? "hidden " : "";
    return hidden + type + (inside.length > 0 ? `(${inside.join(", ")})` : "");
  });
}

/** The exported content types, as in `row(heading, hidden text)`. */
export async function expectNesting(page: Page, nesting: string) {
  const read = async () => nestingOf(parseFragment(await exportHtml(page))).join(", ");
  await expect.poll(read).toBe(nesting);
}
