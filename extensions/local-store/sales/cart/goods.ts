import type { Line, QuantityRule } from "devanture/commerce";
import { Labels } from "../../catalog/labels/labels";
import { currentMinute } from "../../catalog/read/clock";
import { imageOf, photosOf } from "../../catalog/read/images";
import { ownOffer } from "../../catalog/read/offer";
import { ruleOf, sellableQuantity } from "../../catalog/read/quantity-rule";
import {
  loadProducts,
  PARENT_TYPES,
  valuesIn,
  type StoredProduct,
} from "../../catalog/stored/products";
import { pathOf } from "../../catalog/url-keys";
import { fromJson } from "../../database/json";
import type { CartLineRow } from "../../database/sales-tables";
import type { ValuesRow } from "../../database/schema";
import type { SalesScope } from "../scope";

export type Choice = Pick<CartLineRow, "sku" | "parentSku">;

/** Something that a shop sells now. */
export interface Good extends Pick<Line, "name" | "path" | "image" | "options"> {
  unitPrice: number;
  available: number;
  quantityRule: QuantityRule | null;
  /** Whether a sale lowers its quantity. */
  isCounted: boolean;
  isShipped: boolean;
  taxClass: string | null;
}

const hasPage = ({ enabled, visibility }: ValuesRow): boolean =>
  enabled === 1 && visibility !== "none";

function goodOf(
  { views, tariff }: SalesScope,
  labels: Labels,
  product: StoredProduct,
  given: StoredProduct | undefined,
): Good | null {
  const { row } = product;
  const values = valuesIn(product, views);
  const offer = values.enabled && ownOffer(row, values, currentMinute());
  if (!offer || PARENT_TYPES.includes(row.type)) return null;

  const link = given?.links.find(({ targetSku }) => targetSku === row.sku);
  const parent = given && link && hasPage(valuesIn(given, views)) ? given : undefined;
  if (!parent && !hasPage(values)) return null;

  const page = valuesIn(parent ?? product, views);
  const selection = parent && link?.selection ? Object.entries(fromJson(link.selection)) : [];
  const optionLabels = new Map(parent ? Object.entries(fromJson(parent.row.optionLabels)) : []);
  const photo = photosOf(row)[0] ?? (parent && photosOf(parent.row)[0]);
  const inStock = offer.inStock && parent?.row.inStock !== 0;
  const quantityRule = ruleOf(row, parent?.row);
  return {
    name: (selection.length > 0 ? page : values).name ?? row.sku,
    path: pathOf(page.urlKey ?? (parent ?? product).row.sku),
    image: photo ? imageOf(photo) : null,
    options: selection.map(([code, value]) => ({
      label: labels.attribute(code, optionLabels.get(code)),
      value: labels.value(code, value).label,
    })),
    unitPrice: tariff.price(offer.final, row.taxClass),
    available: inStock ? sellableQuantity(quantityRule, offer.quantity) : 0,
    quantityRule,
    isCounted: row.manageStock === 1 && row.quantity !== null,
    isShipped: row.type !== "virtual",
    taxClass: row.taxClass,
  };
}

/** By SKU, without what is no longer sold. It reads the tables, and never what a server holds. */
export async function loadGoods(scope: SalesScope, choices: Choice[]): Promise<Map<string, Good>> {
  const goods = new Map<string, Good>();
  if (choices.length === 0) return goods;
  const { db, views, shop } = scope;
  const skus = new Set(choices.flatMap(({ sku, parentSku }) => [sku, parentSku ?? sku]));
  const products = await loadProducts(db, "sku", [...skus], { brief: true });

  const links = [...products.values()].flatMap((product) => product.links);
  const codes = new Set(
    links.flatMap(({ selection }) => (selection ? Object.keys(fromJson(selection)) : [])),
  );
  const described = db
    .selectFrom("attributes")
    .selectAll()
    .where("code", "in", [...codes]);
  const labels = new Labels(codes.size > 0 ? await described.execute() : [], views, shop.locale);

  for (const { sku, parentSku } of choices) {
    const product = products.get(sku);
    const good = product && goodOf(scope, labels, product, products.get(parentSku ?? ""));
    if (good) goods.set(sku, good);
  }
  return goods;
}
