import { SLOT, type Item, type Page, type Sheet } from "./item";
import { hasOwnRules, withOwnIds } from "./own-ids";
import { rewriteSheet, styleIdsIn } from "./sheet";
import { withTabHeaders } from "./tab-headers";

const EMPTY_SHEET: Sheet = { source: "<style></style>", before: null };

/** The master format. */
export function writePage(page: Page): string {
  const unused = new Set(page.claimed);
  let added = "";

  function writeItem(item: Item): string {
    const { lead, source, css, items } = withOwnIds(withTabHeaders(item)).props;
    if (hasOwnRules(item)) added += css;
    else for (const id of styleIdsIn(source)) unused.delete(id);
    const at = source.lastIndexOf(SLOT);
    if (at === -1) return lead + source;
    const children = items.map(writeItem).join("");
    return lead + source.slice(0, at) + children + source.slice(at + SLOT.length);
  }

  const written = new Map(page.items.map((item) => [item.props.id, writeItem(item)]));
  const given: Sheet[] = page.sheets.length > 0 ? page.sheets : [EMPTY_SHEET];
  const sheets = given.map(({ source, before }, index) => ({
    source: rewriteSheet(source, unused, index === 0 ? added : ""),
    before: before && !written.has(before) ? null : before,
  }));
  const sheetsBefore = (place: string | null): string =>
    sheets
      .filter(({ source, before }) => before === place && source !== EMPTY_SHEET.source)
      .map(({ source }) => source)
      .join("");

  const body = Array.from(written, ([id, html]) => sheetsBefore(id) + html);
  return sheetsBefore(null) + body.join("") + sheetsBefore("") + page.tail;
}
