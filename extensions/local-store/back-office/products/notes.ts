import { todaysDate } from "../../catalog/read/clock";
import { PARENT_TYPES, valuesIn, type StoredProduct } from "../../catalog/stored/products";
import type { ProductField } from "./fields";

export type FieldNotes = Partial<Record<ProductField, string>>;

function specialPriceNote(product: StoredProduct, views: string[]): string | undefined {
  const { price, specialPrice, specialFrom, specialTo } = valuesIn(product, views);
  const today = todaysDate();
  if (specialPrice === null || price === null) return undefined;
  if (specialPrice >= price) return "Not shown, because it isn't below the price.";
  if (specialTo && specialTo < today) return `Not shown, because it ended on ${specialTo}.`;
  return specialFrom && specialFrom > today ? `Not shown before ${specialFrom}.` : undefined;
}

function quantityNote({ row }: StoredProduct): string | undefined {
  if (!row.inStock && (row.quantity ?? 0) > 0) return "Not sold, because it is marked as sold out.";
  if (!row.manageStock && row.quantity !== null) return "Ignored, because stock isn't counted.";
  return undefined;
}

/** Why a stored value does not have the effect that a merchant would expect. */
export function notesOf(product: StoredProduct, views: string[]): FieldNotes {
  if (PARENT_TYPES.includes(product.row.type)) return {};
  return { specialPrice: specialPriceNote(product, views), quantity: quantityNote(product) };
}
