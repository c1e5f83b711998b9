import { HOME_PAGE, type Alternate } from "devanture/commerce";
import { DEFAULT_VIEW } from "../catalog/store-views";
import { encodePath } from "../catalog/url-keys";
import { fromJson } from "../database/json";
import type { ContentRow, Database } from "../database/schema";

const COLUMNS = [
  "kind",
  "identifier",
  "formerIdentifiers",
  "storeView",
  "sourceId",
  "enabled",
  "updatedAt",
] as const;

/** Enough of a row to tell which one a shop shows. */
export type ContentHead = Pick<ContentRow, (typeof COLUMNS)[number]>;

export interface ShownInShop {
  shopId: string;
  shown: Map<string, ContentHead>;
}

export function loadContentHeads(db: Database): Promise<ContentHead[]> {
  return db.selectFrom("contents").select(COLUMNS).orderBy("updatedAt").orderBy("id").execute();
}

export const pagePath = (identifier: string): string =>
  identifier === HOME_PAGE ? "/" : `/${encodePath(identifier)}`;

/** Its identifier, then its former ones. */
export const namesOf = (head: Pick<ContentHead, "identifier" | "formerIdentifiers">): string[] => [
  head.identifier,
  ...fromJson(head.formerIdentifiers),
];

/** All that it can be asked for by. */
export const keysOf = (
  head: Pick<ContentHead, "identifier" | "formerIdentifiers" | "sourceId">,
): string[] => namesOf(head).concat(head.sourceId ?? []);

/** One store view's rows by kind and name. An identifier wins over another row's former one. */
function byName(heads: ContentHead[]): Map<string, ContentHead> {
  const named = new Map<string, ContentHead>();
  for (const head of heads)
    for (const name of namesOf(head)) named.set(`${head.kind}/${name}`, head);
  for (const head of heads) named.set(`${head.kind}/${head.identifier}`, head);
  return named;
}

/**
 * By kind and key. A store view's row takes the place of the row that shares a name with it, under
 * all of that row's names, so a translation stays one when either is renamed. Every key leads
 * straight to a row, so redirects can't chain or loop.
 */
export function shownIn(heads: ContentHead[], views: string[]): Map<string, ContentHead> {
  const named = new Map<string, ContentHead>();
  const applying: ContentHead[] = [];
  for (const view of [DEFAULT_VIEW, ...views.toReversed()]) {
    const own = heads.filter(({ storeView }) => storeView === view);
    const ownByName = byName(own);
    const successors = new Map([...ownByName].map(([key, head]) => [named.get(key), head]));
    for (const [key, head] of named) named.set(key, successors.get(head) ?? head);
    for (const [key, head] of ownByName) named.set(key, head);
    applying.push(...own);
  }

  const numbered = new Map<string, ContentHead>();
  for (const { kind, identifier, sourceId } of applying) {
    const head = named.get(`${kind}/${identifier}`);
    if (head && sourceId) numbered.set(`${kind}/${sourceId}`, head);
  }
  // Names come last, so that they win over an id that reads the same.
  return new Map([...new Map([...numbered, ...named])].filter(([, { enabled }]) => enabled));
}

/** The page as each shop has it. */
export function alternatesOf(page: ContentHead, shops: ShownInShop[]): Alternate[] {
  return shops.flatMap(({ shopId, shown }) => {
    for (const name of namesOf(page)) {
      const head = shown.get(`page/${name}`);
      if (head && namesOf(head).includes(name)) return { shopId, path: pagePath(head.identifier) };
    }
    return [];
  });
}
