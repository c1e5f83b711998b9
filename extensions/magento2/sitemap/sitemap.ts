import type { SitemapBackend } from "devanture/commerce";
import type { MagentoCatalog } from "../catalog/catalog";
import type { MagentoContent } from "../content/content";
import type { StoreView } from "../store/store-view";
import { listPages } from "./pages";
import { listProducts } from "./products";

export function createSitemap(
  catalog: MagentoCatalog,
  content: MagentoContent,
  shops: StoreView[],
): SitemapBackend {
  return {
    products: () => listProducts(catalog.view, shops),
    async *categories() {
      const filled = (await catalog.categories()).filter(({ productCount }) => productCount > 0);
      yield filled.map(({ id, path, alternates }) => ({ url: path, alternates, data: { id } }));
    },
    pages: () => listPages(content),
  };
}
