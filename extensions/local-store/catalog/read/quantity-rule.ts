import { quantityRuleOf, type QuantityRule } from "devanture/commerce";
import type { ProductRow } from "../../database/schema";

type RuleRow = Pick<ProductRow, "minQuantity" | "maxQuantity" | "quantityStep">;

/** As in Magento, a variant with no step of its own takes its parent's, and nothing else of it. */
export function ruleOf(row: RuleRow, parent?: ProductRow): QuantityRule | null {
  const inherited = parent?.type === "configurable" ? parent.quantityStep : null;
  const step = row.quantityStep ?? inherited;
  return quantityRuleOf({ min: row.minQuantity, max: row.maxQuantity, step });
}

/** How many of those that are for sale make up whole steps. None, if not even the minimum. */
export function sellableQuantity(rule: QuantityRule | null, forSale: number): number {
  const { min = 1, step = 1 } = rule ?? {};
  return forSale < min ? 0 : Math.floor(forSale / step) * step;
}
