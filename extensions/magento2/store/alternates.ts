import type { Alternate } from "devanture/commerce";
import type { StoreView } from "./store-view";

/** Where each shop has the same page. Trouble in one store view must not take the others' pages down. */
export async function alternatesIn<Source extends { view: StoreView }>(
  sources: Source[],
  pathIn: (source: Source) => Promise<string | undefined>,
): Promise<Alternate[]> {
  const found = await Promise.all(
    sources.map(async (source) => {
      const path = await pathIn(source).catch(() => undefined);
      return path === undefined ? [] : [{ shopId: source.view.shop.id, path }];
    }),
  );
  return found.flat();
}
