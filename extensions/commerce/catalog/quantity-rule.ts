import type { ShopIntl } from "devanture/core";
import { MAX_QUANTITY } from "../cart/line";
import type { QuantityRule } from "./backend";

/** From a merchant's settings. Null when they allow all that any line may hold. */
export function quantityRuleOf(given: {
  [Name in keyof QuantityRule]?: number | null;
}): QuantityRule | null {
  const step = given.step || 1;
  const min = Math.ceil((given.min || 1) / step) * step;
  const max = Math.floor(Math.min(given.max || MAX_QUANTITY, MAX_QUANTITY) / step) * step;
  return min === 1 && max === MAX_QUANTITY ? null : { min, max, step };
}

export function allowsQuantity({ min, max, step }: QuantityRule, quantity: number): boolean {
  return quantity >= min && quantity <= max && quantity % step === 0;
}

/** "Sold in multiples of 12. At most 48 per order." */
export function describeRule(intl: ShopIntl, { min, max, step }: QuantityRule): string {
  const say = (part: string): string =>
    intl.formatMessage({ id: `server.commerce.quantityRule.${part}` }, { min, max, step });
  if (min > max) return say("none");
  const applies = { step: step > 1, min: min > step, max: max + step <= MAX_QUANTITY };
  return Object.entries(applies)
    .flatMap(([part, isTold]) => (isTold ? say(part) : []))
    .join(" ");
}
