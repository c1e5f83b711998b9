import { fromJson } from "../../database/json";
import type { Database, LinkKind, LinkRow, ProductRow, ValuesRow } from "../../database/schema";
import type { RecordType } from "../records";
import {
  linksOf,
  loadProducts,
  valuesIn,
  type LoadOptions,
  type StoredProduct,
} from "../stored/products";
import { ownOffer, type Offer } from "./offer";

const CHILD_KIND: Partial<Record<RecordType, LinkKind>> = {
  configurable: "variant",
  grouped: "member",
};

/** A product with its variants or members, in the merchant's order. */
export interface Family {
  product: StoredProduct;
  children: { link: LinkRow; product: StoredProduct }[];
}

/** A variant or a member that a shop sells. */
export interface Child {
  row: ProductRow;
  values: ValuesRow;
  offer: Offer;
  selection: Map<string, string>;
  defaultQuantity: number;
}

function childLinks(product: StoredProduct): LinkRow[] {
  const kind = CHILD_KIND[product.row.type];
  return kind ? linksOf(product, kind) : [];
}

export async function loadFamilies(
  db: Database,
  ids: readonly number[],
  options?: LoadOptions,
): Promise<Family[]> {
  const products = [...(await loadProducts(db, "id", ids, options)).values()];
  const skus = new Set(products.flatMap(childLinks).map(({ targetSku }) => targetSku));
  const children = await loadProducts(db, "sku", [...skus], { brief: true });
  return products.map((product) => ({
    product,
    children: childLinks(product).flatMap((link) => {
      const child = children.get(link.targetSku);
      return child ? [{ link, product: child }] : [];
    }),
  }));
}

/** Leaves out disabled children, and variants that can't be chosen because they lack an option. */
export function childrenIn(
  { children, product: parent }: Family,
  views: readonly string[],
  minute: number,
): Child[] {
  // A variant with no step of its own is sold by its parent's.
  const step = parent.row.type === "configurable" ? parent.row.quantityStep : null;
  const sold = children.flatMap(({ link, product }): Child[] => {
    const values = valuesIn(product, views);
    const row =
      step && !product.row.quantityStep ? { ...product.row, quantityStep: step } : product.row;
    const offer = values.enabled ? ownOffer(row, values, minute) : null;
    if (!offer) return [];
    const selection = new Map(link.selection ? Object.entries(fromJson(link.selection)) : []);
    return [{ row: product.row, values, offer, selection, defaultQuantity: link.quantity ?? 0 }];
  });
  const codes = new Set(sold.flatMap(({ selection }) => [...selection.keys()]));
  return sold.filter(({ selection }) => selection.size === codes.size);
}
