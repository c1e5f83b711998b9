import type { Asset, PreloadArgs } from "devanture/preload";
import { GRID_SIZES } from "theme/modules/ProductCard/ProductGrid";
import type { ListingFragment } from "~/graphql/graphql";

/** How many cards are on screen when a listing opens. */
export const FIRST_CARDS = 3;

/** The `preload` of a route that shows a listing. */
export default function firstPhotos({ data }: PreloadArgs<{ listing: ListingFragment }>): Asset[] {
  const cards = data.listing.items.slice(0, FIRST_CARDS);
  return cards.map(({ image }) => ({ src: image?.src, format: "card", sizes: GRID_SIZES }));
}
