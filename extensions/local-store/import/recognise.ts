import { UserError } from "devanture/core";
import { quoted } from "./cells/cell-error";
import type { PriceFormat } from "./cells/price";
import { contentVocabulary, isMagentoOnly, kindOf } from "./content/columns";
import type { ContentKind, ContentTable } from "./content/columns";
import { isOtherKindsColumn, refuseOtherKinds } from "./other-kinds/refuse";
import type { ProductTable } from "./products/columns";
import { productColumnOf, productTableOf } from "./products/header";
import { locateColumns } from "./sheet/columns";
import { SAVE_AS_CSV } from "./sheet/file-kind";
import { openSheet } from "./sheet/sheet";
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

const OF_GOODS = new Set(["price", "special_price", "qty"]);

function unknownSheet({ sheet, positions }: ContentTable): UserError {
  const { file, header } = sheet;
  const names = header.slice(0, 8).map(quoted).join(", ") + (header.length > 8 ? "…" : "");
  const forContent = positions.has("identifier")
    ? 'does not look like pages or blocks, which have "identifier", "title" and "content"'
    : 'no "identifier" column for pages or blocks';
  return new UserError(
    `${file} has no "sku" column for products, and ${forContent}. Its header reads ${names}. Name the columns in its first row, as in sku,name,price.`,
  );
}

/**
 * Many lists have a key and a title. One without `content` can only be an update of pages or
 * blocks, so it must have little else than their columns.
 */
function holdsContent(
  { sheet, positions }: ContentTable,
  productColumn: (name: string) => string | undefined,
): boolean {
  const others = sheet.header.filter(
    (name) => !contentVocabulary.columnOf(name) && !isMagentoOnly(name),
  );
  const ofProducts = others.flatMap((name) => productColumn(name) ?? []);
  if (!positions.has("identifier") || ofProducts.some((one) => OF_GOODS.has(one))) return false;
  if (positions.has("content")) return true;
  if (!positions.has("title") && !positions.has("is_active")) return false;
  if (positions.has("page_id") || positions.has("block_id")) return true;
  return ofProducts.length === 0 && others.length < positions.size;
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
    if (!/\.([ct]sv|xlsx?|xml|svg|rss)$/i.test(file)) return document;
    throw new UserError(`${file} holds HTML or XML, not a CSV. ${SAVE_AS_CSV}`);
  }

  const productColumn = (name: string): string | undefined => productColumnOf(name, format);
  const contentColumn = contentVocabulary.columnOf.bind(contentVocabulary);
  const sheet = openSheet(
    text,
    (name) => !!(productColumn(name) ?? contentColumn(name)) || isOtherKindsColumn(name),
  );
  await refuseOtherKinds(sheet, productColumn);
  if (sheet.header.some((name) => productColumn(name) === "sku")) {
    return { kind: "product", text, table: productTableOf(sheet, format) };
  }
  const table = { sheet, positions: locateColumns(sheet, contentColumn) };
  if (holdsContent(table, productColumn)) return { kind: kindOf(table, options.as), text, table };
  if (/\.html?$/i.test(file)) return document;
  throw unknownSheet(table);
}
