import { UserError } from "devanture/core";
import type { ContentRecord } from "../../content/records";
import { parseEnabled } from "../cells/choice";
import { plainText, singleLine } from "../cells/text";
import { parseUrlKey } from "../cells/url-key";
import { planContentMedia } from "../media/content-media";
import type { Reading } from "../reading";
import { Row } from "../sheet/row";
import { watchUnreadColumns } from "../sheet/unread-columns";
import { isMagentoOnly, type ContentColumn, type ContentKind, type ContentTable } from "./columns";
import { requireRenderable } from "./limits";

function recordOf(
  row: Row<ContentColumn>,
  kind: ContentKind,
  reading: Reading,
): ContentRecord | undefined {
  if (!row.checkWidth()) return undefined;
  const identifier = row.read("identifier", kind === "page" ? parseUrlKey : singleLine);
  if (!identifier && !reading.findings.isFaulty(row.placeOf("identifier"))) {
    row.fail("identifier", `every ${kind} needs an identifier.`);
  }
  const storeView = reading.storeViews.read(row);
  const content = row.read("content", (html) => {
    requireRenderable(html);
    planContentMedia(html, row.placeOf("content"), reading);
    return html;
  });
  const values = {
    sourceId: row.read(`${kind}_id`, singleLine),
    title: row.read("title", plainText) ?? undefined,
    heading: row.read("content_heading", plainText),
    content: content === null ? "" : content,
    metaTitle: row.read("meta_title", plainText),
    metaDescription: row.read("meta_description", plainText),
    enabled: row.read("is_active", parseEnabled) ?? undefined,
  };
  if (!identifier || storeView === undefined) return undefined;
  return { kind, identifier, storeView, row: row.number, ...values };
}

export async function readContentSheet(
  table: ContentTable,
  kind: ContentKind,
  reading: Reading,
): Promise<ContentRecord[]> {
  const noteUnread = watchUnreadColumns(table, isMagentoOnly, reading.findings);
  const records: (ContentRecord | undefined)[] = [];
  for await (const cells of table.sheet.rows()) {
    noteUnread(cells);
    records.push(recordOf(new Row(table, cells, reading.findings), kind, reading));
  }
  if (records.length === 0) {
    throw new UserError(`${table.sheet.file} has a header, but no ${kind}s below it.`);
  }
  return records.filter((record) => record !== undefined);
}
