import { readFile } from "node:fs/promises";
import path from "node:path";
import iconv from "iconv-lite";
import type { ContentRecord } from "../../content/records";
import { CellError } from "../cells/cell-error";
import { cleanText, singleLine } from "../cells/text";
import { parseUrlKey } from "../cells/url-key";
import { planContentMedia } from "../media/content-media";
import type { Reading } from "../reading";
import type { TextFile } from "../sheet/text-file";
import type { ContentKind } from "./columns";
import { requireRenderable } from "./limits";
import { isWholeDocument, unwrap } from "./whole-document";

/** Far past what the shop renders, in any encoding. It spares reading such a file into memory. */
const MAX_FILE_BYTES = 50_000_000;

/** `about-us` is "About us". */
function titleOf(name: string): string {
  return singleLine(name.replace(/[-_]/g, " ")).replace(/^./u, (first) => first.toUpperCase());
}

async function recordOf(text: TextFile, kind: ContentKind): Promise<ContentRecord> {
  if (text.bytes > MAX_FILE_BYTES)
    throw new CellError(`it is far too large for a ${kind}. Split it.`);
  const html = cleanText(iconv.decode(await readFile(text.file), text.encoding));
  requireRenderable(html);

  const name = path.parse(text.file).name.normalize();
  const identifier = kind === "page" ? parseUrlKey(name) : name;
  const values = isWholeDocument(html) ? unwrap(html) : { content: html };
  const title = values.title ?? titleOf(name);
  return { kind, identifier, storeView: null, row: 0, ...values, title };
}

/** An HTML file, as the page or the block that is named after it. None if the file is at fault. */
export async function readDocument(
  text: TextFile,
  kind: ContentKind,
  reading: Reading,
): Promise<ContentRecord[]> {
  const place = { file: text.file };
  try {
    const record = await recordOf(text, kind);
    planContentMedia(record.content ?? "", place, reading);
    return [record];
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    reading.findings.fail(place, error.message);
    return [];
  }
}
