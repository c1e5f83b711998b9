import type { CategoryTileFragment, HomePageQuery, ProductCardFragment } from "~/graphql/graphql";

export interface HomeContent {
  /** Three products with a photo, or none. */
  hero: ProductCardFragment[];
  categories: CategoryTileFragment[];
  featured: ProductCardFragment[];
  newest: ProductCardFragment[];
}

const HERO_SIZE = 3;
const ROW_SIZE = 4;
const MAX_CATEGORIES = 6;

/** Evenly spaced items, since neighbours in a catalogue tend to look alike. */
function spread<T>(items: T[], count: number): T[] {
  const step = Math.max(1, Math.floor(items.length / count));
  return items.filter((_, index) => index % step === 0).slice(0, count);
}

/** A shop with a single top category is better shown by what is under it. */
function categoryTiles(top: HomePageQuery["categories"]): CategoryTileFragment[] {
  const tiles = top.length === 1 ? top.flatMap(({ children }) => children) : top;
  if (tiles.length < 2) return [];
  return tiles
    .slice(0, MAX_CATEGORIES)
    .map(({ name, path, productCount, image }) => ({ name, path, productCount, image }));
}

/** Lays out whatever the catalogue has. A small one gets fewer rows rather than repeated products. */
export function homeContent({ featured, newest, categories }: HomePageQuery): HomeContent {
  const pictured = featured.items.filter(({ image, inStock }) => image && inStock);
  const hero = pictured.length >= HERO_SIZE ? spread(pictured, HERO_SIZE) : [];
  const shown = new Set([...hero, ...newest.items].map(({ sku }) => sku));
  const others = featured.items.filter(({ sku }) => !shown.has(sku));
  const plenty = others.length >= ROW_SIZE;
  return {
    hero,
    categories: categoryTiles(categories),
    featured: plenty
      ? spread(others, others.length >= 2 * ROW_SIZE ? 2 * ROW_SIZE : ROW_SIZE)
      : featured.items,
    newest: plenty ? newest.items : [],
  };
}
