import { decimalsOf } from "devanture/commerce";
import { uidOf } from "../client/fields";
import type { StoreView } from "../store/store-view";

/** A `ProductAttributeFilterInput`. Each Magento adds its own attributes to it. */
export type Filter = Record<string, { eq: string } | { in: string[] } | PriceBounds>;

interface PriceBounds {
  from: string;
  to?: string;
}

/** Which products a query is about. Magento wants a search or a filter, even for all of them. */
export interface Scope {
  search?: string;
  filter: Filter;
}

export const EVERY_PRODUCT: Filter = { price: { from: "0" } };

/** Magento drops a filter whose list is empty, and no option or category has this id. */
export const NO_ID = "999999999";

export function categoryFilter(ids: string[]): Filter {
  const [first = NO_ID, ...others] = ids;
  return { category_uid: others.length > 0 ? { in: ids.map(uidOf) } : { eq: uidOf(first) } };
}

/** Magento shows prices in the shop's currency, but filters on them in its base currency. */
export async function priceFilter(view: StoreView, min?: number, max?: number): Promise<Filter> {
  if (min === undefined && max === undefined) return {};
  const divisor = (await view.exchangeRate()) * 10 ** decimalsOf(view.shop.currency);
  // Half a minor unit either way takes in what is displayed as the bound itself.
  const bound = (amount: number): string => (Math.max(amount, 0) / divisor).toFixed(4);
  const to = max === undefined ? undefined : bound(max + 0.49);
  return { price: { from: bound((min ?? 0) - 0.49), to } };
}
