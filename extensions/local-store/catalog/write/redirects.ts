import { saveRows } from "../../database/batches";
import type { ValuesRow } from "../../database/schema";
import type { Draft } from "./draft";

type UrlValues = Pick<
  ValuesRow,
  "productId" | "storeView" | "urlKey" | "urlKeyDerived" | "visibility"
>;

/** Has a product's new URL checked, and its former one redirected. Undefined is "no such row". */
export function noteUrlChange(
  draft: Draft,
  sku: string,
  before: UrlValues | undefined,
  after: UrlValues | undefined,
): void {
  const differs = (field: keyof UrlValues): boolean => before?.[field] !== after?.[field];
  const values = after ?? before;
  if (values && (differs("urlKey") || differs("urlKeyDerived") || differs("visibility"))) {
    draft.newUrls.add(values.productId);
  }
  if (before?.urlKey && before.visibility !== "none" && differs("urlKey")) {
    const { urlKey, storeView } = before;
    draft.redirects.push({ urlKey, storeView, kind: "product", target: sku });
  }
}

export async function saveRedirects({ trx, redirects }: Draft): Promise<void> {
  const once = new Map(redirects.map((row) => [`${row.storeView}/${row.urlKey}`, row]));
  await saveRows(trx, "redirects", ["urlKey", "storeView"], [...once.values()]);
}
