import { decimalsOf } from "devanture/commerce/money";
import { imageUrl, pageUrl, type FrontCommerceApp } from "devanture/core";
import type { CategoryLinkFragment, ProductDetailsFragment } from "~/graphql/graphql";

const SCHEMA = "https://schema.org";

/** @param trail Ends with the page itself. */
export function breadcrumbData(
  { config, intl }: FrontCommerceApp,
  trail: CategoryLinkFragment[],
): object {
  const home = { name: intl.formatMessage({ id: "common.home" }), path: "/" };
  return {
    "@context": SCHEMA,
    "@type": "BreadcrumbList",
    itemListElement: [home, ...trail].map(({ name, path }, at) => ({
      "@type": "ListItem",
      position: at + 1,
      name,
      item: pageUrl(config, config.shop, path),
    })),
  };
}

/** The offer is the one that the page shows before a variant is chosen. */
export function productData(
  { config }: FrontCommerceApp,
  { sku, name, path, gallery, price, inStock }: ProductDetailsFragment,
  description: string | null,
): object {
  const { amount, currency } = price.final;
  const decimals = decimalsOf(currency);
  const images = gallery.flatMap(({ src }) => imageUrl(config.shop, src) ?? []);
  return {
    "@context": SCHEMA,
    "@type": "Product",
    sku,
    name,
    description: description || undefined,
    image: images.length > 0 ? images : undefined,
    offers: {
      "@type": "Offer",
      url: pageUrl(config, config.shop, path),
      price: (amount / 10 ** decimals).toFixed(decimals),
      priceCurrency: currency,
      availability: `${SCHEMA}/${inStock ? "InStock" : "OutOfStock"}`,
    },
  };
}
