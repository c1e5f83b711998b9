import { fromJson } from "../../database/json";
import { isColour, isIdentifier, isShownAttribute, isSize } from "../labels/attributes";
import type { ProductRecord } from "../records";
import { loadProducts, valuesIn } from "../stored/products";
import type { Draft } from "./draft";

type Variants = NonNullable<ProductRecord["variants"]>;

const codesOf = (variants: Variants): string[] => [
  ...new Set(variants.flatMap(({ selection }) => Object.keys(selection))),
];

/** A shopper could never reach a variant that lacks an option, or that has another's values. */
export function faultOfVariants(variants: Variants = []): string | undefined {
  const codes = codesOf(variants);
  const owners = new Map<string, string>();
  for (const { sku, selection } of variants) {
    if (codes.length === 0) {
      return `the variant "${sku}" has no option. Give each a value, as in sku=TEE-S,size=S.`;
    }
    const missing = codes.find((code) => !Object.hasOwn(selection, code));
    if (missing) return `the variant "${sku}" has no ${missing}, which the others have.`;
    const values = codes.map((code) => selection[code]);
    const owner = owners.get(values.join("\n")) ?? sku;
    if (owner !== sku) {
      return `the variants "${owner}" and "${sku}" are both "${values.join(", ")}". Change or remove one of them.`;
    }
    owners.set(values.join("\n"), sku);
  }
  return undefined;
}

const countDistinct = (variants: Variants): number =>
  new Set(variants.map(({ selection }) => JSON.stringify(Object.entries(selection).sort()))).size;

/**
 * Magento's export can leave an option out of a product's variations. It is then taken from the
 * variants' own attributes, which must all have been written: as few as tell the variants apart.
 */
export async function completeVariants(draft: Draft, record: ProductRecord): Promise<Variants> {
  const { sku, row, optionLabels = {} } = record;
  let { variants = [] } = record;
  const skus = variants.map((variant) => variant.sku);
  const children = await loadProducts(draft.trx, "sku", skus, { brief: true });
  const held = new Map<string, Map<string, string[]>>();
  for (const [childSku, child] of children) {
    held.set(childSku, new Map(Object.entries(fromJson(valuesIn(child, []).attributes))));
  }

  const withOption = (code: string): Variants =>
    variants.map((variant) => {
      const [value, ...more] = held.get(variant.sku)?.get(code) ?? [];
      if (Object.hasOwn(variant.selection, code) || !value || more.length > 0) return variant;
      return { ...variant, selection: { ...variant.selection, [code]: value } };
    });
  const given = codesOf(variants);
  const rank = (code: string): number =>
    Object.hasOwn(optionLabels, code) ? 0 : isColour(code) || isSize(code) ? 1 : 2;
  const others = [...(held.get(skus[0] ?? "")?.keys() ?? [])]
    .filter((code) => !given.includes(code) && isShownAttribute(code) && !isIdentifier(code))
    .sort((a, b) => rank(a) - rank(b));

  const taken: string[] = [];
  for (const code of [...given, ...others]) {
    if (!faultOfVariants(variants)) break;
    const completed = withOption(code);
    if (!completed.every(({ selection }) => Object.hasOwn(selection, code))) continue;
    const helps = given.includes(code)
      ? completed.some((variant, index) => variant !== variants[index])
      : countDistinct(completed) > countDistinct(variants) || variants.length === 1;
    if (!helps) continue;
    variants = completed;
    taken.push(code);
  }

  const fault = faultOfVariants(variants);
  const { errors, warnings } = draft.report;
  if (fault) errors.push({ row, field: "variants", message: fault });
  else {
    const message = `"${sku}" doesn't give ${taken.join(" or ")} for each variant, so that is taken from the variants' own rows.`;
    warnings.push({ row, field: "variants", message });
  }
  return fault ? [] : variants;
}
