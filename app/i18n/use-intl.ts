import { useCallback, useMemo } from "react";
import { useShopData } from "../shops/shop-context";
import { createIntl, type MessageValues, type ShopIntl } from "./intl";

export type Translate = (id: string, values?: MessageValues) => string;

export function useIntl(): ShopIntl {
  const { shop, messages } = useShopData();
  return useMemo(() => createIntl(shop.locale, messages), [shop, messages]);
}

/** A shorthand for `useIntl().formatMessage({ id }, values)`. */
export function useTranslate(): Translate {
  const intl = useIntl();
  return useCallback((id, values) => intl.formatMessage({ id }, values), [intl]);
}
