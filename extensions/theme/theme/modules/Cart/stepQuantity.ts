import type { QuantityRuleFragment } from "~/graphql/graphql";

export type Steps = Omit<QuantityRuleFragment, "description">;

/** The next quantity up or down that the rule allows, even from one that it doesn't. */
export default function stepQuantity(from: number, direction: 1 | -1, rule: Steps): number {
  const { min, max, step } = rule;
  const next = ((direction > 0 ? Math.floor : Math.ceil)(from / step) + direction) * step;
  return Math.max(min, Math.min(next, max));
}
