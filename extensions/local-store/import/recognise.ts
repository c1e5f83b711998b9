import { UserError } from "devanture/core";
import { quoted } from "./cells/cell-error";
import type { PriceFormat } from "./cells/price";
import { contentVocabulary, kindOf, type ContentKind, type ContentTable } from "./content/columns";
import type { ProductTable } from "./products/columns";
import { productColumnOf, productTableOf } from "./products/header";
import { locateColumns } from "./sheet/columns";
import { SAVE_AS_CSV } from "./sheet/file-kind";
import { openSheet, type Sheet } from "./sheet/sheet";
import { openText, type TextFile } from "./sheet/text-file";

export interface ProductSource {
  kind: "product";
  text: TextFile;
  table: ProductTable;
}

export interface ContentSource {
  kind: ContentKind;
  text: TextFile;
  /** An HTML document has none. */
  table?: ContentTable;
}

export interface RecognitionOptions {
  encoding?: string;
  /** What HTML documents become, and sheets whose columns don't tell. */
  as?: ContentKind;
}

function unknownSheet({ file, header }: Sheet): UserError {
  const names = header.slice(0, 8).map(quoted).join(", ") + (header.length > 8 ? "…" : "");
  return new UserError(
    `${file} has no "sku" column for products, and no "identifier" column for pages or blocks. Its header reads ${names}. Name the columns in its first row, as in sku,name,price.`,
  );
}

/** Tells by its content what a file holds. */
export async function recognise(
  file: string,
  format: PriceFormat,
  options: RecognitionOptions,
): Promise<ProductSource | ContentSource> {
  const text = await openText(file, options.encoding);
  const document: ContentSource = { kind: options.as ?? "page", text };
  if (/^\s*(<[a-z!?]|\{\{)/i.test(text.sample)) {
    // A failed download, or a spreadsheet saved as a web page, must not be published.
    if (!/\.([ct]sv|xlsx?|xml)$/i.test(file)) return document;
    throw new UserError(`${file} holds HTML or XML, not a CSV. ${SAVE_AS_CSV}`);
  }

  const contentColumnOf = contentVocabulary.columnOf.bind(contentVocabulary);
  const sheet = openSheet(
    text,
    (name) => !!(productColumnOf(name, format) ?? contentColumnOf(name)),
  );
  if (sheet.header.some((name) => productColumnOf(name, format) === "sku")) {
    return { kind: "product", text, table: productTableOf(sheet, format) };
  }
  const table = { sheet, positions: locateColumns(sheet, contentColumnOf) };
  const { positions } = table;
  const holdsContent = ["content", "title", "is_active"] as const;
  const sellsSomething = sheet.header.some((name) => productColumnOf(name, format) === "price");
  if (
    positions.has("identifier") &&
    holdsContent.some((column) => positions.has(column)) &&
    !sellsSomething
  ) {
    return { kind: kindOf(table, options.as), text, table };
  }
  if (/\.html?$/i.test(file)) return document;
  throw unknownSheet(sheet);
}
