import { currentMinute } from "../../catalog/read/clock";
import { childrenIn, loadFamilies, type Family } from "../../catalog/read/family";
import { imageOf, photosOf } from "../../catalog/read/images";
import { ownOffer, parentOffer } from "../../catalog/read/offer";
import { PARENT_TYPES, valuesIn } from "../../catalog/stored/products";
import type { Database } from "../../database/schema";
import { readPage, type Paged } from "../paging";
import { countedStock, isSoldOut } from "./stock";

export interface ProductSummary {
  id: number;
  sku: string;
  name: string;
  photo: string | undefined;
  enabled: boolean;
  /** Today's, in minor units of the base currency. */
  price: { final: number; regular: number; from: boolean } | null;
  soldOut: boolean;
  quantity: number | null;
  /** How many variants or members it has. */
  children: number;
}

function summaryOf(family: Family): ProductSummary {
  const { row } = family.product;
  const values = valuesIn(family.product, []);
  const offers = childrenIn(family, [], currentMinute()).map(({ offer }) => offer);
  const offer = PARENT_TYPES.includes(row.type)
    ? parentOffer(row, offers)
    : ownOffer(row, values, currentMinute());
  const rows = [row, ...family.children.map(({ product }) => product.row)];
  const [photo] = rows.flatMap(photosOf);
  return {
    id: row.id,
    sku: row.sku,
    name: values.name ?? row.sku,
    photo: photo && imageOf(photo).src,
    enabled: values.enabled === 1,
    price: offer && { final: offer.final, regular: offer.regular, from: offer.from },
    soldOut: offer ? !offer.inStock : isSoldOut(row),
    quantity: countedStock(row),
    children: family.children.length,
  };
}

/** One page of these products, read afresh. */
export function listProducts(
  db: Database,
  ids: number[],
  page: number,
): Promise<Paged<ProductSummary>> {
  return readPage(page, ids.length, async (offset, limit) => {
    const shown = ids.slice(offset, offset + limit);
    const items = (await loadFamilies(db, shown, { brief: true })).map(summaryOf);
    return items.sort((a, b) => shown.indexOf(a.id) - shown.indexOf(b.id));
  });
}
