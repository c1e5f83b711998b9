import { z } from "zod";
import { listOf, optionalText } from "../client/fields";
import { Operation } from "../client/operation";

const count = (fallback: number): z.ZodType<number> =>
  optionalText.transform((text) => Number(text) || fallback);

const storeConfig = z.object({
  base_url: optionalText,
  base_link_url: optionalText,
  base_media_url: optionalText,
  base_static_url: optionalText,
  secure_base_url: optionalText,
  secure_base_link_url: optionalText,
  secure_base_media_url: optionalText,
  secure_base_static_url: optionalText,
  // Where two pages share an identifier, the setting is `identifier|id`.
  cms_home_page: optionalText.transform((setting) => setting?.split("|")[0] ?? "home"),
  minimum_password_length: count(8),
  required_character_classes_number: count(3),
});

export type StoreConfig = z.output<typeof storeConfig>;

export const STORE_CONFIG = new Operation({
  text: `query StoreConfig { storeConfig { ${Object.keys(storeConfig.shape).join(" ")} } }`,
  data: z.object({ storeConfig }).transform((data) => data.storeConfig),
  isPublic: true,
});

const rate = z.object({ currency_to: z.string(), rate: z.number().nullable() });

/** From the base currency. */
export const EXCHANGE_RATES = new Operation({
  text: `query ExchangeRates { currency { exchange_rates { currency_to rate } } }`,
  data: z
    .object({ currency: z.object({ exchange_rates: listOf(rate) }) })
    .transform(({ currency }) => currency.exchange_rates),
  isPublic: true,
});
