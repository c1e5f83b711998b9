import { readFile } from "node:fs/promises";
import path from "node:path";
import { UserError } from "devanture/core";
import iconv from "iconv-lite";
import type { ContentRecord } from "../../content/records";
import { CellError } from "../cells/cell-error";
import { cleanText, singleLine } from "../cells/text";
import { parseUrlKey } from "../cells/url-key";
import { planContentMedia } from "../media/content-media";
import type { Reading } from "../reading";
import type { TextFile } from "../sheet/text-file";
import type { ContentKind } from "./columns";
import { MAX_CONTENT_BYTES, TOO_LARGE } from "./limits";
import { isWholeDocument, unwrap } from "./whole-document";

function identifierOf(file: string, name: string, kind: ContentKind): string {
  try {
    return kind === "page" ? parseUrlKey(name) : name;
  } catch (error) {
    if (!(error instanceof CellError)) throw error;
    throw new UserError(`${file}: a page is named after its file, and ${error.message}`);
  }
}

/** `about-us` is "About us". */
function titleOf(name: string): string {
  return singleLine(name.replace(/[-_]/g, " ")).replace(/^./u, (first) => first.toUpperCase());
}

/** An HTML file, as the page or the block that is named after it. */
export async function readDocument(
  { file, bytes, encoding }: TextFile,
  kind: ContentKind,
  reading: Reading,
): Promise<ContentRecord> {
  // No encoding takes more than four times the bytes of UTF-8.
  if (bytes > 4 * MAX_CONTENT_BYTES) throw new UserError(`${file} ${TOO_LARGE}`);
  const html = cleanText(iconv.decode(await readFile(file), encoding));
  if (Buffer.byteLength(html) > MAX_CONTENT_BYTES) throw new UserError(`${file} ${TOO_LARGE}`);

  const name = path.parse(file).name.normalize();
  const identifier = identifierOf(file, name, kind);
  const values = isWholeDocument(html) ? unwrap(html) : { content: html };
  planContentMedia(html, { file }, reading);
  const title = values.title ?? titleOf(name);
  return { kind, identifier, storeView: null, row: 0, ...values, title };
}
