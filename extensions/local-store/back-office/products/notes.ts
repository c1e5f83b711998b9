import { currentMinute, endOf, startOf } from "../../catalog/read/clock";
import { smallestLine } from "../../catalog/read/offer";
import { PARENT_TYPES, valuesIn, type StoredProduct } from "../../catalog/stored/products";
import type { ProductField } from "./fields";

export type FieldNotes = Partial<Record<ProductField, string>>;

function specialPriceNote(product: StoredProduct, views: string[]): string | undefined {
  const { price, specialPrice, specialFrom, specialTo } = valuesIn(product, views);
  const now = currentMinute();
  if (specialPrice === null || price === null) return undefined;
  if (specialPrice === 0) return "Not applied, because 0 would give the product away.";
  if (specialPrice >= price) return "Not shown, because it isn't below the price.";
  if (specialTo && endOf(specialTo) <= now) return `Not shown, because it ended on ${specialTo}.`;
  return specialFrom && startOf(specialFrom) > now ? `Not shown before ${specialFrom}.` : undefined;
}

function quantityNote({ row }: StoredProduct): string | undefined {
  if (!row.inStock && (row.quantity ?? 0) > 0) return "Not sold, because it is marked as sold out.";
  if (!row.manageStock && row.quantity !== null) return "Ignored, because stock isn't counted.";
  return undefined;
}

function maximumNote({ row }: StoredProduct): string | undefined {
  const smallest = smallestLine(row);
  if (row.maxQuantity === null || smallest <= row.maxQuantity) return undefined;
  return `It can't be bought, because the other rules ask for ${smallest} at least.`;
}

/** Why a stored value does not have the effect that a merchant would expect. */
export function notesOf(product: StoredProduct, views: string[]): FieldNotes {
  if (PARENT_TYPES.includes(product.row.type)) return {};
  return {
    price: valuesIn(product, views).price === 0 ? "At 0, anyone gets it free." : undefined,
    specialPrice: specialPriceNote(product, views),
    quantity: quantityNote(product),
    maxQuantity: maximumNote(product),
  };
}
