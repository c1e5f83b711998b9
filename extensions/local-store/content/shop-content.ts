import { HOME_PAGE, type CmsBlock, type CmsPage, type ContentBackend } from "devanture/commerce";
import { LRUCache } from "lru-cache";
import type { ShopScope } from "../catalog/read/shop-data";
import { DEFAULT_VIEW } from "../catalog/store-views";
import { encodePath } from "../catalog/url-keys";
import type { ContentRow, Database } from "../database/schema";

const CACHED_CHARACTERS = 6_000_000;

/** Enough of a row to tell which one a shop shows. */
export type ContentHead = Pick<
  ContentRow,
  "kind" | "identifier" | "storeView" | "sourceId" | "enabled" | "updatedAt"
>;

export function loadContentHeads(db: Database): Promise<ContentHead[]> {
  return db
    .selectFrom("contents")
    .select(["kind", "identifier", "storeView", "sourceId", "enabled", "updatedAt"])
    .orderBy("updatedAt")
    .execute();
}

/** By kind and key. Identifiers are set last, so that they win over an id that reads the same. */
export function shownIn(heads: ContentHead[], views: string[]): Map<string, ContentHead> {
  const worstFirst = [DEFAULT_VIEW, ...views.toReversed()];
  const applying = worstFirst.flatMap((view) =>
    heads.filter(({ storeView }) => storeView === view),
  );
  const named = new Map(applying.map((head) => [`${head.kind}/${head.identifier}`, head]));
  const numbered = new Map<string, ContentHead>();
  for (const { kind, identifier, sourceId } of applying) {
    const head = named.get(`${kind}/${identifier}`);
    if (head && sourceId) numbered.set(`${kind}/${sourceId}`, head);
  }
  return new Map([...new Map([...numbered, ...named])].filter(([, { enabled }]) => enabled));
}

/** One shop's pages and blocks at one revision. */
export class ShopContent implements ContentBackend {
  readonly #db: Database;
  readonly #shown: Map<string, ContentHead>;
  readonly #shops: { shopId: string; shown: Map<string, ContentHead> }[];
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

  async resolveUrl(path: string): Promise<string | null> {
    const identifier = path.slice(1);
    return this.#shown.get(`page/${identifier}`)?.identifier === identifier ? identifier : null;
  }

  #pageOf({
    identifier,
    title,
    heading,
    content,
    metaTitle,
    metaDescription,
  }: ContentRow): CmsPage {
    const path = identifier === HOME_PAGE ? "/" : `/${encodePath(identifier)}`;
    const alternates = this.#shops
      .filter(({ shown }) => shown.get(`page/${identifier}`)?.identifier === identifier)
      .map(({ shopId }) => ({ shopId, path }));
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
