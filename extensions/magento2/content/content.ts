import { HOME_PAGE, type CmsBlock, type CmsPage, type ContentBackend } from "devanture/commerce";
import { z } from "zod";
import type { Routes } from "../catalog/routes";
import { isMissing } from "../client/errors";
import { label, optionalLabel, optionalText } from "../client/fields";
import { Operation } from "../client/operation";
import { alternatesIn } from "../store/alternates";
import type { Kept } from "../store/kept";
import type { StoreView } from "../store/store-view";
import { linkRewriter } from "./links";

const block = z.object({ identifier: z.string(), title: label, content: optionalText });

const page = block.extend({
  content_heading: optionalLabel,
  meta_title: optionalLabel,
  meta_description: optionalLabel,
});

export const CMS_PAGE = new Operation({
  text: `query CmsPage($identifier: String, $id: Int) {
    cmsPage(identifier: $identifier, id: $id) { ${Object.keys(page.shape).join(" ")} }
  }`,
  data: z.object({ cmsPage: page.nullable() }).transform(({ cmsPage }) => cmsPage),
  isPublic: true,
  tolerates: isMissing,
});

/** In the order of the identifiers, which may be ids, with a null and an error for each unknown one. */
export const CMS_BLOCKS = new Operation({
  text: `query CmsBlocks($identifiers: [String]) {
    cmsBlocks(identifiers: $identifiers) { items { identifier title content } }
  }`,
  data: z
    .object({ cmsBlocks: z.object({ items: z.array(block.nullable()) }) })
    .transform(({ cmsBlocks }) => cmsBlocks.items),
  isPublic: true,
  tolerates: isMissing,
});

type OwnPage = Omit<CmsPage, "alternates">;

export class MagentoContent implements ContentBackend {
  readonly view: StoreView;
  readonly #routes: Routes;
  readonly #shops: MagentoContent[];
  readonly #pages: Kept<OwnPage | null>;
  readonly #blocks: Kept<CmsBlock | null>;

  /** @param shops The content of every shop, which this one joins. */
  constructor(view: StoreView, routes: Routes, shops: MagentoContent[]) {
    this.view = view;
    this.#routes = routes;
    this.#shops = shops;
    // Magento has put the blocks that a document includes into its HTML.
    this.#pages = view.keep({ madeFrom: ["page", "block"] });
    this.#blocks = view.keep({ madeFrom: ["block"] });
    shops.push(this);
  }

  pages(keys: readonly string[]): Promise<(CmsPage | null)[]> {
    const load = async (key: string): Promise<CmsPage | null> => {
      const [own, alternates] = await Promise.all([
        this.#page(key),
        alternatesIn(this.#shops, async (shop) => (await shop.#page(key))?.path),
      ]);
      return own && { ...own, alternates };
    };
    return Promise.all(keys.map(load));
  }

  blocks(keys: readonly string[]): Promise<(CmsBlock | null)[]> {
    return this.#blocks.getMany(keys, async (identifiers) => {
      const [items, ownLinks] = await Promise.all([
        this.view.client.run(CMS_BLOCKS, { identifiers }),
        linkRewriter(this.view),
      ]);
      return (key) => {
        const found = items[identifiers.indexOf(key)];
        return found ? { ...found, content: ownLinks(found.content ?? "") } : null;
      };
    });
  }

  async resolveUrl(path: string): Promise<string | null> {
    const found = await this.#routes.resolve(path);
    return found?.type === "page" ? found.identifier : null;
  }

  #page(key: string): Promise<OwnPage | null> {
    return this.#pages.get(key, async () => {
      if (!key.trim()) return null;
      const { cms_home_page: home } = await this.view.config();
      // Magento allows no identifier that is all digits.
      const variables = /^\d{1,9}$/.test(key)
        ? { id: Number(key) }
        : { identifier: key === HOME_PAGE ? home : key };
      const found = await this.view.client.run(CMS_PAGE, variables);
      if (!found) return null;
      const ownLinks = await linkRewriter(this.view);
      const isHome = found.identifier === home;
      return {
        identifier: isHome ? HOME_PAGE : found.identifier,
        path: isHome ? "/" : this.view.pathOf(found.identifier),
        title: found.title,
        heading: found.content_heading,
        content: ownLinks(found.content ?? ""),
        metaTitle: found.meta_title,
        metaDescription: found.meta_description,
      };
    });
  }
}
