import type { ProductRecord } from "../../catalog/records";
import { CellError, quoted } from "./cell-error";
import { splitList } from "./list";
import { parsePairs, splitPairs } from "./pairs";
import { plainText, singleLine } from "./text";

type Variant = NonNullable<ProductRecord["variants"]>[number];

function parseVariant(text: string): Variant {
  const { sku: [sku] = [], ...options } = Object.fromEntries(splitPairs(text));
  const selection = Object.entries(options).map(([code, [value = ""]]) => [code, plainText(value)]);
  if (!sku) {
    throw new CellError(
      `${quoted(text)} needs a SKU and a value for each option, as in sku=TEE-S,size=S.`,
    );
  }
  return {
    sku: singleLine(sku),
    selection: Object.fromEntries(selection.filter(([, value]) => value)),
  };
}

/** `sku=TEE-S,size=S|sku=TEE-M,size=M` */
export function parseVariants(text: string): Variant[] {
  const items = splitList(text, "|").map((item) => item.trim());
  return items.filter(Boolean).map(parseVariant);
}

/** `size=Size,color=Colour` */
export function parseOptionLabels(text: string): Record<string, string> {
  const pairs = Object.entries(parsePairs(text));
  return Object.fromEntries(pairs.flatMap(([code, [label]]) => (label ? [[code, label]] : [])));
}
