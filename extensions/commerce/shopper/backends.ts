import type { GraphQLContext } from "devanture/graphql";
import type { ShopBackend } from "../backend";
import { Refusal } from "../refusals/refusal";

/** One of the parts that a backend may leave out. */
export function partOf<Name extends "Cart" | "Checkout" | "Customers" | "Wishlist">(
  { services }: GraphQLContext,
  name: Name,
): NonNullable<ShopBackend[Name]> {
  const parts: Partial<ShopBackend> = services.DI;
  const part = parts[name];
  if (!part) throw new Refusal({ code: "UNSUPPORTED" });
  return part;
}
