import type { GlobalServices, Shop } from "devanture/core";
import { z } from "zod";
import { MagentoClient, type ClientOptions } from "../client/client";
import { MagentoError } from "../client/errors";
import { listOf, optionalText } from "../client/fields";
import { Operation } from "../client/operation";

/** Magento takes it for its default store view, whatever that view's code is. */
const DEFAULT_VIEW = "default";

/** Those of the website that is asked. */
export const STORE_VIEWS = new Operation({
  text: `query StoreViews { availableStores { store_code locale } }`,
  data: z
    .object({ availableStores: listOf(z.object({ store_code: z.string(), locale: optionalText })) })
    .transform((data) => data.availableStores),
  isPublic: true,
});

type Options = Pick<ClientOptions, "endpoint" | "timeout"> & Pick<GlobalServices, "logger">;

async function findCode({ id, locale }: Shop, options: Options): Promise<string> {
  const viewsBeside = (code: string): Promise<z.output<typeof STORE_VIEWS.data>> =>
    new MagentoClient({ ...options, store: () => code }).run(STORE_VIEWS);
  try {
    await viewsBeside(id);
    return id;
  } catch (error) {
    if (!(error instanceof MagentoError)) throw error;
  }
  const views = await viewsBeside(DEFAULT_VIEW);
  const code = views.find((view) => view.locale === locale.replace("-", "_"))?.store_code;
  options.logger.warn(
    `Magento has no store view "${id}", so that shop uses "${code ?? DEFAULT_VIEW}". ` +
      "To choose one, set its magentoStoreCode in config/stores.ts.",
  );
  return code ?? DEFAULT_VIEW;
}

/** The code that a shop names. Failing that, the view of its id, or of its locale, or the default one. */
export function storeCodeOf(shop: Shop, options: Options): ClientOptions["store"] {
  if (shop.magentoStoreCode !== shop.id) return () => shop.magentoStoreCode;
  let code: Promise<string> | undefined;
  return () =>
    (code ??= findCode(shop, options).catch((error: unknown) => {
      code = undefined;
      throw error;
    }));
}
