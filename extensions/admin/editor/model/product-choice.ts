import { encodeConditions, parseConditions } from "devanture/page-builder/format";

/** Which products a list shows. `rule` is any condition that the editor cannot express. */
export type ProductChoice =
  { by: "all" | "rule" } | { by: "category_ids" | "sku"; values: string[] };

const CONDITION = "Magento\\CatalogWidget\\Model\\Rule\\Condition";

export function readChoice(encoded: string): ProductChoice {
  if (!encoded) return { by: "all" };
  const { 1: combiner, ...rest } = Object(parseConditions(encoded));
  const [only, ...others] = Object.values(rest).map(Object);
  if (!combiner || String(combiner.value) !== "1" || others.length > 0) return { by: "rule" };
  if (!only) return { by: "all" };
  const by = (["category_ids", "sku"] as const).find((name) => name === only.attribute);
  if (!by || !["==", "()"].includes(only.operator)) return { by: "rule" };
  const listed: unknown[] = Array.isArray(only.value) ? only.value : String(only.value).split(",");
  return { by, values: listed.map((value) => String(value).trim()).filter(Boolean) };
}

export function writeChoice(choice: ProductChoice): string {
  const combiner = { type: `${CONDITION}\\Combine`, aggregator: "all", value: "1", new_child: "" };
  if (!("values" in choice)) return encodeConditions({ 1: combiner });
  const { by, values } = choice;
  const rule = {
    type: `${CONDITION}\\Product`,
    attribute: by,
    operator: by === "sku" || values.length > 1 ? "()" : "==",
    value: values.some((value) => value.includes(",")) ? values : values.join(","),
  };
  return encodeConditions({ 1: combiner, "1--1": rule });
}
