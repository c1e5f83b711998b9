import type { ProductRecord } from "../../catalog/records";
import { CellError, quoted } from "./cell-error";
import { splitList } from "./list";
import { parsePairs, splitPairs } from "./pairs";
import { plainText, singleLine } from "./text";

type Variant = NonNullable<ProductRecord["variants"]>[number];

function parseVariant(text: string): Variant {
  const { sku: [sku] = [], ...options } = Object.fromEntries(splitPairs(text));
  const selection = Object.entries(options).map(([code, [value = ""]]) => [code, plainText(value)]);
  if (!sku || selection.length === 0 || selection.some(([, value]) => !value)) {
    throw new CellError(
      `${quoted(text)} needs a SKU and a value for each option, as in sku=TEE-S,size=S.`,
    );
  }
  return { sku: singleLine(sku), selection: Object.fromEntries(selection) };
}

/** A shopper could never reach a variant that lacks an option, or that has another's values. */
function requireDistinct(variants: Variant[]): void {
  const codes = [...new Set(variants.flatMap(({ selection }) => Object.keys(selection)))];
  const owners = new Map<string, string>();
  for (const { sku, selection } of variants) {
    const missing = codes.find((code) => !Object.hasOwn(selection, code));
    if (missing) {
      throw new CellError(`the variant ${quoted(sku)} has no ${missing}, which the others have.`);
    }
    const values = codes.map((code) => selection[code]);
    const owner = owners.get(values.join("\n")) ?? sku;
    if (owner !== sku) {
      throw new CellError(
        `the variants ${quoted(owner)} and ${quoted(sku)} are both ${quoted(values.join(", "))}. Change or remove one of them.`,
      );
    }
    owners.set(values.join("\n"), sku);
  }
}

/** `sku=TEE-S,size=S|sku=TEE-M,size=M` */
export function parseVariants(text: string): Variant[] {
  const items = splitList(text, "|").map((item) => item.trim());
  const variants = items.filter(Boolean).map(parseVariant);
  requireDistinct(variants);
  return variants;
}

/** `size=Size,color=Colour` */
export function parseOptionLabels(text: string): Record<string, string> {
  const pairs = Object.entries(parsePairs(text));
  return Object.fromEntries(pairs.flatMap(([code, [label]]) => (label ? [[code, label]] : [])));
}
