import type { ProductDetailsFragment, VariantFragment } from "~/graphql/graphql";

/** The chosen value of each option, by its code. Options not chosen yet are absent. */
export type Selection = ReadonlyMap<string, string>;

export type Availability = "inStock" | "soldOut" | "unavailable";

/** Unknown options and values are ignored, and an option with one value needs no choosing. */
export function readSelection(
  options: ProductDetailsFragment["options"],
  search: URLSearchParams,
): Selection {
  const selection = new Map<string, string>();
  for (const { code, values } of options) {
    const chosen =
      values.length === 1 ? values[0] : values.find((v) => v.value === search.get(code));
    if (chosen) selection.set(code, chosen.value);
  }
  return selection;
}

export function matchingVariants<Variant extends Pick<VariantFragment, "selection">>(
  variants: Variant[],
  selection: Selection,
): Variant[] {
  return variants.filter((variant) =>
    variant.selection.every(({ code, value }) => (selection.get(code) ?? value) === value),
  );
}

export function availabilityOf(variants: { inStock: boolean }[]): Availability {
  if (variants.length === 0) return "unavailable";
  return variants.some(({ inStock }) => inStock) ? "inStock" : "soldOut";
}
