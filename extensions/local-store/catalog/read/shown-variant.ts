import type { Product } from "devanture/commerce";
import type { Entry, EntryOption } from "./entry";
import { imageOf } from "./images";
import { priceOf } from "./product";
import type { ShopData } from "./shop-data";
import { onOffer, unpackVariants, type ListedVariant, type VariantTest } from "./variants";

export interface Narrowing {
  passes: VariantTest;
  /** The attributes that the shopper has filtered on. */
  codes: string[];
}

interface Choice {
  code: string;
  value: string;
  photo: string | undefined;
}

function choicesOf(options: readonly EntryOption[], { valueIds }: ListedVariant): Choice[] {
  return options.map(({ code, values, photos }, at) => {
    const place = values.findIndex(({ id }) => id === valueIds[at]);
    return { code, value: values[place]?.value ?? "", photo: photos?.[place] };
  });
}

/**
 * A product's card, for those of its variants that pass: the price and stock of the cheapest, the
 * photo of its colour, and the options with which the product's page shows that price too.
 */
export function narrowedProduct(
  data: ShopData,
  product: Product,
  { options, variants }: Entry,
  { passes, codes }: Narrowing,
): Product {
  const all = variants ? unpackVariants(variants, data.convert) : [];
  const passing = all.filter(passes);
  const isNarrowed = options.map(
    ({ code, values }, at) =>
      codes.includes(code) ||
      new Set(passing.map(({ valueIds }) => valueIds[at])).size < values.length,
  );
  if (passing.length === all.length && !isNarrowed.includes(true)) return product;

  const offered = onOffer(passing);
  const cheapest = offered.filter(({ price }) => price === offered[0]?.price);
  const shown =
    cheapest.find((variant) => choicesOf(options, variant).some(({ photo }) => photo)) ??
    cheapest[0];
  if (!shown) return product;

  const [onPage] = onOffer(
    all.filter(({ valueIds }) =>
      valueIds.every((id, at) => !isNarrowed[at] || id === shown.valueIds[at]),
    ),
  );
  const pageAgrees = onPage?.price === shown.price && onPage.offer.inStock === shown.offer.inStock;
  const choices = choicesOf(options, shown).filter((_, at) => isNarrowed[at] || !pageAgrees);
  const colour = choices.find(({ photo }) => photo);
  return {
    ...product,
    price: priceOf(data, { ...shown.offer, from: cheapest.length < offered.length }),
    inStock: shown.offer.inStock,
    shownOptions: choices.map(({ code, value }) => ({ code, value })),
    ...(colour?.photo && {
      image: imageOf({ path: colour.photo, label: null }),
      shownOption: { code: colour.code, value: colour.value },
    }),
  };
}
