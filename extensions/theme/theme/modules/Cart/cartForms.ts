import { MAX_QUANTITY } from "devanture/commerce/browser";
import type { FormValues } from "theme/components/forms/formValues";

/** Goes before a member's SKU, in the name of its quantity's field. */
export const MEMBER_FIELD = "member:";

export interface ItemToAdd {
  sku: string;
  childSku?: string;
  /** As it was typed: the server judges it. */
  quantity: string;
}

export function itemsToAdd(values: FormValues): ItemToAdd[] {
  const { sku = "", childSku, quantity = "1" } = values;
  const members = Object.entries(values)
    .filter(([name]) => name.startsWith(MEMBER_FIELD))
    .map(([name, typed]) => ({ sku, childSku: name.slice(MEMBER_FIELD.length), quantity: typed }));
  return members.length > 0 ? members : [{ sku, childSku, quantity }];
}

/** The number, when the server is likely to take it. */
export function readQuantity(typed: string): number | undefined {
  return /^\d+$/.test(typed) && Number(typed) <= MAX_QUANTITY ? Number(typed) : undefined;
}
