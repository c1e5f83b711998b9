import { batches } from "../../database/batches";
import { DEFAULT_VIEW } from "../store-views";
import { createNumbering, pathOf, slugOf } from "../url-keys";
import type { Draft } from "./draft";
import type { ProductOwner, UrlOwner, UrlOwners } from "./url-owners";

interface Clash {
  key: string;
  view: string;
  holder: UrlOwner;
}

/** Who holds each key. Two owners may share one, as long as it is never in the same store view. */
class Claims {
  readonly #holders = new Map<string, UrlOwner[]>();

  has(key: string): boolean {
    return this.#holders.has(key);
  }

  /** Takes the owner's keys in these views, and returns the first that another already holds. */
  claim(owner: UrlOwner, views: string[]): Clash | undefined {
    let clash: Clash | undefined;
    for (const view of views) {
      const key = owner.keyIn(view);
      if (key === null) continue;
      const holders = this.#holders.get(key);
      const holder = holders?.find((other) => other !== owner && other.keyIn(view) === key);
      if (holder) clash ??= { key, view, holder };
      else if (!holders) this.#holders.set(key, [owner]);
      else if (!holders.includes(owner)) holders.push(owner);
    }
    return clash;
  }

  release(owner: UrlOwner, key: string): void {
    this.#holders.set(key, this.#holders.get(key)?.filter((other) => other !== owner) ?? []);
  }
}

function reportClash(
  { report, nameRow }: Draft,
  owner: UrlOwner,
  { key, view, holder }: Clash,
): void {
  const [blamed, other] = owner.rowIn(view) === undefined ? [holder, owner] : [owner, holder];
  const otherRow = other.rowIn(view);
  const message =
    `${pathOf(key)} is also the URL of ${other.title}${otherRow ? ` (${nameRow(otherRow)})` : ""}` +
    `${view ? ` in the store view "${view}"` : ""}. Give one of the two another URL key.`;
  report.errors.push({ row: blamed.rowIn(view) ?? 0, field: blamed.field, message });
}

/**
 * Gives each page a URL of its own. Categories and chosen keys come first, and a clash between them
 * is an error. Then come keys made from names, the published ones first: those take a suffix.
 */
export async function settleUrls(draft: Draft, owners: UrlOwners): Promise<void> {
  const claims = new Claims();
  const isNew = ({ defaults }: ProductOwner): boolean => draft.newUrls.has(defaults.productId);
  const products = owners.products.toSorted((a, b) => Number(isNew(a)) - Number(isNew(b)));
  const claimOrReport = (owner: UrlOwner, views: string[]): void => {
    const clash = claims.claim(owner, views);
    if (clash) reportClash(draft, owner, clash);
  };

  for (const category of owners.categories) claimOrReport(category, owners.views);
  const derived = new Map<ProductOwner, string | null>();
  for (const product of products) {
    // Hidden for now, so that only its store views' own keys are claimed.
    if (product.defaults.urlKeyDerived) {
      derived.set(product, product.defaults.urlKey);
      product.defaults.urlKey = null;
    }
    claimOrReport(product, owners.views);
  }

  const displaced: [ProductOwner, Clash][] = [];
  for (const [product, key] of derived) {
    product.defaults.urlKey = key;
    const clash = claims.claim(product, owners.views);
    if (!clash || clash.key !== key) continue;
    claims.release(product, clash.key);
    displaced.push([product, clash]);
  }

  const numbered = createNumbering();
  for await (const batch of batches(displaced)) {
    for (const [product, { key, view, holder }] of batch) {
      const { id, productId, sku } = product.defaults;
      const suffixed = [key, slugOf(sku)].filter(Boolean).join("-");
      const urlKey = numbered(suffixed, (candidate) => claims.has(candidate));
      product.defaults.urlKey = urlKey;
      claims.claim(product, owners.views);
      await draft.trx.updateTable("productValues").set({ urlKey }).where("id", "=", id).execute();
      if (isNew(product) && product.rowIn(DEFAULT_VIEW) !== undefined) continue;

      await draft.trx
        .updateTable("products")
        .set(draft.stamp)
        .where("id", "=", productId)
        .execute();
      const message = `${pathOf(key)} was the URL of ${product.title}, which moves to ${pathOf(urlKey)}.`;
      draft.report.warnings.push({ row: holder.rowIn(view) ?? 0, field: holder.field, message });
    }
  }
}
