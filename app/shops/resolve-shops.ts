import { z } from "zod";
import { UserError } from "../extension/user-error";
import type { Shop, StoreConfig } from "./shop";

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

const URL_RULE = 'a base path such as "/fr", or a URL such as "https://example.fr"';
const LOCALE_RULE = 'a language tag such as "fr-FR"';
const CURRENCY_RULE = 'a currency code such as "EUR"';

const store = z.object(
  {
    url: z
      .string(URL_RULE)
      .refine((url) => /^(\/(?!\/)|https?:\/\/)[^?#]*$/.test(url), URL_RULE)
      .refine((url) => URL.canParse(url, "http://shop"), URL_RULE),
    locale: z.string(LOCALE_RULE).refine(isLocale, LOCALE_RULE),
    currency: z.string(CURRENCY_RULE).regex(/^[A-Z]{3}$/, CURRENCY_RULE),
    default_country_id: z.string("a country code").optional(),
    magentoStoreCode: z.string("a store view's code").optional(),
  },
  "an object with url, locale and currency",
);

function resolveShop(id: string, input: StoreConfig, origin: string): Shop {
  const parsed = store.safeParse(input, { reportInput: true });
  if (!parsed.success) {
    const lines = parsed.error.issues.map(
      ({ path, message, input }) =>
        `${["stores", id, ...path].join(".")} must be ${message}, but is ${JSON.stringify(input)}.`,
    );
    throw new UserError([...new Set(lines)].join("\n"));
  }
  const { locale, currency, default_country_id = null, magentoStoreCode = id } = parsed.data;
  const url = new URL(parsed.data.url, origin);
  const basePath = url.pathname.replace(/\/+$/, "");
  return {
    id,
    url: url.origin + basePath,
    basePath,
    // The server's own origin has other names too, such as 127.0.0.1.
    host: url.origin === origin ? null : url.host,
    locale,
    currency,
    default_country_id,
    magentoStoreCode,
  };
}

export function resolveShops(
  stores: Record<string, StoreConfig> | undefined,
  origin: string,
): [Shop, ...Shop[]] {
  const shops = Object.entries(stores ?? {}).map(([id, input]) => resolveShop(id, input, origin));
  for (const shop of shops) {
    const twin = shops.find(({ url }) => url === shop.url);
    if (twin && twin !== shop) {
      throw new UserError(
        `The shops "${twin.id}" and "${shop.id}" are both at ${shop.url}. ` +
          "Give each its own host or base path in `stores`.",
      );
    }
  }
  const [first, ...others] = shops;
  if (!first) {
    throw new UserError(
      'There is no shop. Add one to `stores`: { en: { url: "/", locale: "en-US", currency: "USD" } }.',
    );
  }
  return [first, ...others];
}
