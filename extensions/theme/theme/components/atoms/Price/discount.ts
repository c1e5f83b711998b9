import type { PriceFragment } from "~/graphql/graphql";

export function isDiscounted({ final, regular }: PriceFragment): boolean {
  return final.amount < regular.amount;
}
