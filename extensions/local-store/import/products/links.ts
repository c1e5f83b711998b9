import type { ProductRecord } from "../../catalog/records";
import { CellError, quoted } from "../cells/cell-error";
import { parseList, splitList, unescapeItem } from "../cells/list";
import { singleLine } from "../cells/text";
import { parseOptionLabels, parseVariants } from "../cells/variants";
import type { ProductColumn, ProductRow } from "./columns";

type Member = NonNullable<ProductRecord["members"]>[number];
type Links = Pick<
  ProductRecord,
  "relatedSkus" | "upsellSkus" | "crossSellSkus" | "variants" | "optionLabels" | "members"
>;

function parseSkus(text: string): string[] {
  return parseList(text, ",").map(singleLine).filter(Boolean);
}

/** `STRAP-6=1,STRAP-8=0`: each SKU with the quantity that is offered at first. */
function parseMembers(text: string): Member[] {
  const items = splitList(text, ",").filter((item) => item.trim() !== "");
  return items.map((item) => {
    const [sku, quantity = "", ...rest] = splitList(item, "=").map(unescapeItem);
    if (!sku || rest.length > 0 || !/^(\d{1,9}(\.\d*)?)?$/.test(quantity)) {
      throw new CellError(`${quoted(item)} is not a SKU and a quantity, as in STRAP-6=1.`);
    }
    return { sku: singleLine(sku), quantity: Number(quantity) };
  });
}

/** Magento lists links in any order, and gives their ranks in another column. */
function ranked<T>(items: T[] | undefined, positions: string): T[] | undefined {
  if (!items || positions === "") return items;
  const ranks = parseList(positions, ",").map((rank) => Number(rank) || 0);
  return items
    .map((item, index) => ({ item, rank: ranks[index] ?? 0 }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

export function readLinks(row: ProductRow): Links {
  const skus = (column: ProductColumn, positions: ProductColumn): string[] | undefined =>
    ranked(row.readList(column, parseSkus), row.text(positions));
  const optionLabels = row.read("configurable_variation_labels", parseOptionLabels);
  return {
    relatedSkus: skus("related_skus", "related_position"),
    upsellSkus: skus("upsell_skus", "upsell_position"),
    crossSellSkus: skus("crosssell_skus", "crosssell_position"),
    variants: row.readList("configurable_variations", parseVariants),
    optionLabels: optionLabels === null ? {} : optionLabels,
    members: ranked(row.readList("associated_skus", parseMembers), row.text("associated_position")),
  };
}
