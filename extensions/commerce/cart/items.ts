import type { Product, ProductDetails, Variant } from "../catalog/backend";
import type { CatalogLoader } from "../catalog/loader";
import { Refusal } from "../refusals/refusal";
import { tidy } from "../shopper/form";
import type { CartItem } from "./backend";
import { readQuantity } from "./quantity";

export interface CartItemInput {
  sku: string;
  childSku?: string | null;
  options?: { code: string; value: string }[] | null;
  quantity?: unknown;
  shownPrice?: number | null;
}

const MAX_ITEMS = 100;

/** Null while an option is still to be chosen, and undefined if no variant has those that were. */
function variantOf(
  { options }: Product,
  { variants }: ProductDetails,
  input: CartItemInput,
): Variant | null | undefined {
  if (input.childSku) return variants.find(({ sku }) => sku === input.childSku);
  const chosen = new Map(input.options?.map(({ code, value }) => [code, value]));
  if (options.some(({ code }) => !chosen.get(code))) return null;
  return variants.find(({ selection }) =>
    selection.every(({ code, value }) => chosen.get(code) === value),
  );
}

async function readItem(
  catalog: CatalogLoader,
  input: CartItemInput,
  at: string,
): Promise<CartItem> {
  const product = await catalog.product(input.sku);
  const name = product?.name ?? tidy(input.sku).slice(0, 64);
  const unavailable = new Refusal({ code: "PRODUCT_UNAVAILABLE", field: `${at}.sku`, name });
  if (!product) throw unavailable;

  const { sku, type } = product;
  const typed = type === "GROUPED" && input.quantity === "" ? 0 : (input.quantity ?? 1);
  const quantity = readQuantity(`${at}.quantity`, typed, type === "GROUPED" ? 0 : 1);
  const { shownPrice } = input;
  const asked =
    typeof shownPrice === "number" && shownPrice >= 0 ? { quantity, shownPrice } : { quantity };
  if (type !== "CONFIGURABLE" && type !== "GROUPED") return { sku, parent: null, ...asked };

  const details = await catalog.details(sku);
  if (!details) throw unavailable;
  const child =
    type === "CONFIGURABLE"
      ? variantOf(product, details, input)
      : input.childSku && details.members.find((member) => member.sku === input.childSku);
  if (child) return { sku: child.sku, parent: { sku, type }, ...asked };
  const isChosen = type === "CONFIGURABLE" ? child !== null : Boolean(input.childSku);
  if (isChosen) throw unavailable;
  throw new Refusal({ code: "CHOICE_REQUIRED", field: `${at}.options`, name });
}

/** Settles what is bought from the catalogue: the shopper names products, and nothing else. */
export async function readItems(
  catalog: CatalogLoader,
  inputs: CartItemInput[],
): Promise<CartItem[]> {
  if (inputs.length > MAX_ITEMS) throw new Refusal({ code: "CART_FULL", max: MAX_ITEMS });
  const items = await Promise.all(
    inputs.map((input, index) => readItem(catalog, input, `items.${index}`)),
  );
  const wanted = items.filter(({ quantity }) => quantity > 0);
  if (wanted.length > 0) return wanted;

  const group = inputs[0] && (await catalog.product(inputs[0].sku));
  if (!group) throw new Refusal({ code: "REQUIRED", field: "items" });
  throw new Refusal({ code: "CHOICE_REQUIRED", field: "items", name: group.name });
}
