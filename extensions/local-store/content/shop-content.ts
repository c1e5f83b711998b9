import type { CmsBlock, CmsPage, ContentBackend } from "devanture/commerce";
import { LRUCache } from "lru-cache";
import type { ShopScope } from "../catalog/read/shop-data";
import type { ContentRow, Database } from "../database/schema";
import {
  alternatesOf,
  namesOf,
  pagePath,
  shownIn,
  type ContentHead,
  type ShownInShop,
} from "./heads";

const CACHED_CHARACTERS = 6_000_000;

/** One shop's pages and blocks at one revision. */
export class ShopContent implements ContentBackend {
  readonly #db: Database;
  readonly #shown: Map<string, ContentHead>;
  readonly #shops: ShownInShop[];
  readonly #rows = new LRUCache<ContentHead, ContentRow>({
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: ({ content }) => content.length + 500,
  });

  constructor(db: Database, heads: ContentHead[], { views }: ShopScope, scopes: ShopScope[]) {
    this.#db = db;
    this.#shown = shownIn(heads, views);
    this.#shops = scopes.map((scope) => ({
      shopId: scope.shop.id,
      shown: shownIn(heads, scope.views),
    }));
  }

  async pages(keys: readonly string[]): Promise<(CmsPage | null)[]> {
    const rows = await Promise.all(keys.map((key) => this.#load(`page/${key}`)));
    return rows.map((row) => row && this.#pageOf(row));
  }

  async blocks(keys: readonly string[]): Promise<(CmsBlock | null)[]> {
    const rows = await Promise.all(keys.map((key) => this.#load(`block/${key}`)));
    return rows.map(
      (row) => row && { identifier: row.identifier, title: row.title, content: row.content },
    );
  }

  async resolveUrl(path: string): ReturnType<ContentBackend["resolveUrl"]> {
    const name = path.slice(1);
    const head = this.#shown.get(`page/${name}`);
    if (head?.identifier === name) return name;
    // A page's numeric id is a key, but was never its URL.
    const hasMoved = head && (namesOf(head).includes(name) || !/^\d+$/.test(name));
    return hasMoved ? { redirectTo: pagePath(head.identifier) } : null;
  }

  #pageOf(row: ContentRow): CmsPage {
    const { identifier, title, heading, content, metaTitle, metaDescription } = row;
    const path = pagePath(identifier);
    const alternates = alternatesOf(row, this.#shops);
    return { identifier, path, title, heading, content, metaTitle, metaDescription, alternates };
  }

  async #load(key: string): Promise<ContentRow | null> {
    const head = this.#shown.get(key);
    if (!head) return null;
    const cached = this.#rows.get(head);
    if (cached) return cached;
    const { kind, identifier, storeView } = head;
    const row = await this.#db
      .selectFrom("contents")
      .selectAll()
      .where((eb) => eb.and({ kind, identifier, storeView }))
      .executeTakeFirst();
    if (row) this.#rows.set(head, row);
    return row ?? null;
  }
}
