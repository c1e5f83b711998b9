import path from "node:path";
import type { ContentRecord } from "../../content/records";
import { looseKey } from "../cells/text";
import { Vocabulary } from "../sheet/columns";
import type { Table } from "../sheet/row";

const ALIASES = {
  identifier: "url key",
  store_view_code: "store view",
  page_id: "",
  block_id: "",
  title: "",
  content_heading: "heading",
  content: "",
  meta_title: "",
  meta_description: "",
  is_active: "enabled|status",
};

export type ContentKind = ContentRecord["kind"];
export type ContentColumn = keyof typeof ALIASES;
export type ContentTable = Table<ContentColumn>;

export const contentVocabulary: Vocabulary<ContentColumn> = new Vocabulary(ALIASES);

/** What only a page has. */
const OF_PAGES = /^(page(id|layout)|(content)?heading|meta(title|keywords|description)|urlkey)$/;
const MAGENTO_ONLY =
  /^(pagelayout|metakeywords|sortorder|layoutupdate.*|custom.*|(creation|update)time|rowid|createdin|updatedin|websiteroot)$/;

export function isMagentoOnly(name: string): boolean {
  return MAGENTO_ONLY.test(looseKey(name));
}

/** The columns tell first. A title, an identifier and content alone are how Magento lists blocks. */
export function kindOf({ sheet, positions }: ContentTable, given?: ContentKind): ContentKind {
  if (positions.has("block_id")) return "block";
  if (sheet.header.some((name) => OF_PAGES.test(looseKey(name)))) return "page";
  return given ?? kindByName(path.basename(sheet.file));
}

export function kindByName(name: string): ContentKind {
  return /page/i.test(name) && !/block/i.test(name) ? "page" : "block";
}
