import { availabilityOf, matchingVariants } from "theme/modules/Product/selection";
import type { Availability, Selection } from "theme/modules/Product/selection";
import type {
  GalleryImageFragment,
  PriceFragment,
  ProductDetailsFragment,
  VariantFragment,
} from "~/graphql/graphql";

/** What the product page shows for a selection, whole or partial. */
export interface Offer {
  /** Null until every option is chosen, and when that combination does not exist. */
  variant: VariantFragment | null;
  price: PriceFragment;
  availability: Availability;
  gallery: GalleryImageFragment[];
}

type Product = Pick<
  ProductDetailsFragment,
  "options" | "variants" | "price" | "inStock" | "gallery"
>;

/** Among those that can be bought, when any can. */
function lowestPrice(variants: VariantFragment[]): PriceFragment | undefined {
  const inStock = variants.filter((variant) => variant.inStock);
  const prices = (inStock.length > 0 ? inStock : variants)
    .map(({ price }) => price)
    .toSorted((a, b) => a.final.amount - b.final.amount);
  const [lowest] = prices;
  return lowest && { ...lowest, from: prices.at(-1)?.final.amount !== lowest.final.amount };
}

/** The fullest gallery of variants that all look the same: a colour decides the photos, a size may not. */
function sharedGallery(variants: VariantFragment[]): GalleryImageFragment[] | undefined {
  const galleries = variants.map(({ gallery }) => gallery).filter(({ length }) => length > 0);
  const looks = new Set(galleries.map(([main]) => main?.src));
  return looks.size === 1 ? galleries.toSorted((a, b) => b.length - a.length)[0] : undefined;
}

function galleryFor(product: Product, selection: Selection): GalleryImageFragment[] {
  // When the whole selection has no photo, one of its choices may.
  const attempts = [selection, ...[...selection].map((choice) => new Map([choice]))];
  const gallery = attempts
    .map((attempt) => sharedGallery(matchingVariants(product.variants, attempt)))
    .find(Boolean);
  if (!gallery) return product.gallery;
  const repeatsMainPhoto = gallery.length === 1 && gallery[0]?.src === product.gallery[0]?.src;
  return repeatsMainPhoto ? product.gallery : gallery;
}

export function offerFor(product: Product, selection: Selection): Offer {
  if (selection.size === 0) {
    const { price, gallery } = product;
    return { variant: null, price, gallery, availability: availabilityOf([product]) };
  }
  const variants = matchingVariants(product.variants, selection);
  return {
    variant: selection.size === product.options.length ? (variants[0] ?? null) : null,
    price: lowestPrice(variants) ?? product.price,
    availability: availabilityOf(variants),
    gallery: galleryFor(product, selection),
  };
}
