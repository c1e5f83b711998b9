import { GraphQLScalarType, valueFromASTUntyped } from "graphql";
import { Refusal } from "../refusals/refusal";
import { MAX_QUANTITY } from "./line";

/** Takes anything, so that a bad quantity is answered beside its field like any other mistake. */
export const Quantity = new GraphQLScalarType({
  name: "Quantity",
  parseValue: (value) => value,
  parseLiteral: (node) => valueFromASTUntyped(node),
});

/** A whole number from `min` to 999. */
export function readQuantity(field: string, given: unknown, min: 0 | 1): number {
  const text = typeof given === "string" || typeof given === "number" ? String(given).trim() : "";
  const quantity = /^\d+$/.test(text) ? Number(text) : NaN;
  if (quantity >= min && quantity <= MAX_QUANTITY) return quantity;
  throw new Refusal({ code: "INVALID_QUANTITY", field, max: MAX_QUANTITY });
}
