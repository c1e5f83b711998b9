import { z } from "zod";
import { label, listOf } from "../client/fields";

export const AGGREGATIONS = "aggregations { attribute_code label options { value label count } }";

const aggregation = z.object({
  attribute_code: z.string(),
  label,
  options: listOf(z.object({ value: z.string(), label, count: z.number().nullish() })),
});

export interface Aggregation {
  code: string;
  label: string;
  isYesOrNo: boolean;
  options: { value: string; label: string; count: number }[];
}

const NOT_ATTRIBUTES = new Set(["price", "category_id", "category_uid"]);

export const isOptionId = (value: string): boolean => /^\d{1,9}$/.test(value);

function toAggregation(given: z.output<typeof aggregation>): Aggregation {
  // A decimal attribute has ranges such as `10_20`, which no list of values can filter on.
  const options = given.options
    .filter(({ value }) => isOptionId(value))
    .map((option) => ({ ...option, count: option.count ?? 0 }));
  // Magento gives the values of a yes-or-no attribute no words, so its own name stands for "yes".
  const isYesOrNo = options.every(({ value, label }) => value === label && /^[01]$/.test(value));
  const yes = options.filter(({ value }) => value === "1");
  return {
    code: given.attribute_code,
    label: given.label,
    isYesOrNo,
    options: isYesOrNo ? yes.map((option) => ({ ...option, label: given.label })) : options,
  };
}

/** The attributes that the merchant uses in layered navigation, over the products of a query. */
export const aggregations = listOf(aggregation).transform((all) =>
  all
    .filter(({ attribute_code }) => !NOT_ATTRIBUTES.has(attribute_code))
    .map(toAggregation)
    .filter(({ options }) => options.length > 0),
);
