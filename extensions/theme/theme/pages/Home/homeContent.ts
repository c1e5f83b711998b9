import type {
  CategoryTileFragment,
  HomeShelfFragment,
  ProductCardFragment,
} from "~/graphql/graphql";

export interface HomeContent {
  /** Three products with a photo, or none. */
  hero: ProductCardFragment[];
  categories: CategoryTileFragment[];
  featured: ProductCardFragment[];
  newest: ProductCardFragment[];
}

interface Catalogue {
  /** The start of the list of all products. */
  first: ProductCardFragment[];
  newest: ProductCardFragment[];
  shelves: HomeShelfFragment[];
}

const HERO_SIZE = 3;
const ROW_SIZE = 4;
const STRIDE = 7;

/** One product from each list in turn, and never two neighbours, which tend to look alike. */
function mix(lists: ProductCardFragment[][]): ProductCardFragment[] {
  const turns = lists.flatMap((items) =>
    items.map((product, index) => ({ product, turn: (index % STRIDE) * items.length + index })),
  );
  const mixed = turns.toSorted((a, b) => a.turn - b.turn).map(({ product }) => product);
  return [...new Map(mixed.map((product) => [product.sku, product])).values()];
}

/** Categories that share their first product would otherwise share its photo. */
function categoryTiles(shelves: HomeShelfFragment[]): CategoryTileFragment[] {
  const used = new Set<string | undefined>();
  return shelves.map(({ products, ...tile }) => {
    const candidates = [tile.image, ...products.items.map(({ image }) => image)];
    const image = candidates.find((photo) => photo && !used.has(photo.src)) ?? tile.image;
    used.add(image?.src);
    return { ...tile, image };
  });
}

/** Lays out whatever the catalogue has. A small one gets fewer rows rather than repeated products. */
export function homeContent({ first, newest, shelves }: Catalogue): HomeContent {
  const categories = categoryTiles(shelves);
  const products = mix([...shelves.map((shelf) => shelf.products.items), first]);
  const onTiles = new Set(categories.map(({ image }) => image?.src));
  const fresh = products.filter(({ image }) => !image || !onTiles.has(image.src));

  const pictured = fresh.filter(({ image, inStock }) => image && inStock);
  const hero = pictured.length >= HERO_SIZE ? pictured.slice(0, HERO_SIZE) : [];
  const shown = new Set([...hero, ...newest].map(({ sku }) => sku));
  const others = fresh.filter(({ sku }) => !shown.has(sku));
  if (others.length < ROW_SIZE) return { hero, categories, featured: first, newest: [] };

  const rows = others.length >= 2 * ROW_SIZE ? 2 : 1;
  return { hero, categories, featured: others.slice(0, rows * ROW_SIZE), newest };
}
