import type { ProductCondition } from "devanture/commerce";
import { z } from "zod";
import { parseConditions } from "./encoded-conditions";

const scalar = z.union([z.string(), z.number(), z.boolean().transform(Number)]).transform(String);

const ruleSchema = z.object({
  aggregator: z.string().optional(),
  attribute: z.string().nullish(),
  operator: z.string().nullish(),
  value: z.union([scalar, z.array(scalar)]).nullish(),
});

type Rule = z.infer<typeof ruleSchema>;

export interface ConditionContext {
  /** How many decimals the shop's currency has. */
  decimals: number;
  warn(message: string): void;
}

const EVERYTHING: ProductCondition = { all: [] };
const NOTHING: ProductCondition = { skus: [] };
const MAX_RULES = 200;
const YES_NO: Record<string, string> = { "0": "No", "1": "Yes" };

function priceCondition(operator: string, amount: number): ProductCondition | undefined {
  const bounds = new Map([
    ["==", { min: amount, max: amount }],
    [">=", { min: amount }],
    [">", { min: amount + 1 }],
    ["<=", { max: amount }],
    ["<", { max: amount - 1 }],
  ]).get(operator);
  return bounds && Number.isSafeInteger(amount) ? { price: bounds } : undefined;
}

function affirmative(rule: Rule, operator: string, decimals: number): ProductCondition | undefined {
  const { attribute, value } = rule;
  const listed = Array.isArray(value) ? value : (value ?? "").split(",");
  const values = listed.map((each) => each.trim()).filter(Boolean);
  if (attribute === "price") {
    return priceCondition(operator, Math.round(Number(values[0]) * 10 ** decimals));
  }
  if (!attribute || !["==", "()", "{}"].includes(operator)) return undefined;
  if (attribute === "sku") return { skus: values };
  if (attribute === "category_ids") return { categoryIds: values };
  // An export spells out what a condition stores as 1 or 0.
  const spelled = values.flatMap((each) => (Object.hasOwn(YES_NO, each) && YES_NO[each]) || []);
  return { attribute, values: [...values, ...spelled] };
}

function leaf(rule: Rule, { decimals, warn }: ConditionContext): ProductCondition {
  // The shop lists only what is enabled and visible.
  if (rule.attribute === "visibility" || rule.attribute === "status") return EVERYTHING;
  const given = rule.operator ?? "==";
  const negated = given.startsWith("!");
  const condition = affirmative(rule, given === "!=" ? "==" : given.replace(/^!/, ""), decimals);
  if (condition) return negated ? { not: condition } : condition;
  warn(`The product condition "${rule.attribute} ${given} ${rule.value}" is not supported.`);
  return NOTHING;
}

/** Reads `conditions_encoded`: a flat map in which `1--2` is the second child of `1`. */
export function decodeConditions(encoded: string, context: ConditionContext): ProductCondition {
  const { data: rules } = z.record(z.string(), ruleSchema).safeParse(parseConditions(encoded));
  const entries = Object.entries(rules ?? {});
  if (!rules?.["1"] || entries.length > MAX_RULES) {
    context.warn(`The product conditions ${encoded} cannot be read.`);
    return NOTHING;
  }

  function convert(key: string, rule: Rule): ProductCondition {
    if (!rule.aggregator) return leaf(rule, context);
    const children = entries
      .filter(([other]) => other.replace(/--\d+$/, "") === key && other !== key)
      .map(([other, child]) => convert(other, child))
      .map((condition) => (rule.value === "0" ? { not: condition } : condition));
    return rule.aggregator === "any" && children.length > 0 ? { any: children } : { all: children };
  }
  return convert("1", rules["1"]);
}

/** The SKUs or category ids that a condition names, in the order written. */
export function namedIn(condition: ProductCondition, field: "skus" | "categoryIds"): string[] {
  if ("all" in condition) return condition.all.flatMap((each) => namedIn(each, field));
  if ("any" in condition) return condition.any.flatMap((each) => namedIn(each, field));
  if ("not" in condition) return namedIn(condition.not, field);
  if ("skus" in condition) return field === "skus" ? condition.skus : [];
  return "categoryIds" in condition && field === "categoryIds" ? condition.categoryIds : [];
}
