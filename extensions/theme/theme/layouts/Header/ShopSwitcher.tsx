import { useShop, useShops, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Dropdown from "theme/components/molecules/Dropdown";
import usePathInShop from "theme/layouts/Header/usePathInShop";
import useCartHint from "theme/modules/Cart/useCartHint";

const names = new Map<string, string>();

/** A language in its own words, with its region when that tells two shops apart. */
function languageName(tag: string): string {
  const name = names.get(tag) ?? new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag;
  names.set(tag, name);
  return name;
}

function languageOf(locale: string): string {
  return locale.replace(/-.*/, "");
}

export default function ShopSwitcher(): ReactNode {
  const t = useTranslate();
  const current = useShop();
  const shops = useShops();
  const pathIn = usePathInShop();
  const hasCart = parseInt(useCartHint(current.id)) > 0;
  if (shops.length < 2) return null;

  const label = (
    <>
      <span className="visually-hidden">{t("layout.shop")} </span>
      {languageOf(current.locale).toUpperCase()}
      <span className="shop-switcher__currency"> · {current.currency}</span>
    </>
  );

  return (
    <Dropdown label={label} className="dropdown shop-switcher">
      <ul className="dropdown__list">
        {shops.map(({ id, locale, currency, host, url, basePath }) => {
          const language = languageOf(locale);
          const shared = shops.some(
            (shop) => shop.id !== id && languageOf(shop.locale) === language,
          );
          return (
            <li key={id}>
              <a
                href={(host ? url : basePath) + pathIn(id)}
                lang={locale}
                hrefLang={locale}
                aria-current={id === current.id || undefined}
              >
                {/* Browsers and Node don't all word these names alike. */}
                <span className="shop-switcher__language" suppressHydrationWarning>
                  {languageName(shared ? locale : language)}
                </span>{" "}
                <small>{currency}</small>
              </a>
            </li>
          );
        })}
        {hasCart && <li className="shop-switcher__note">{t("cart.staysHere")}</li>}
      </ul>
    </Dropdown>
  );
}
