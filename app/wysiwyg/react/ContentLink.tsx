import type { ComponentProps, ReactNode } from "react";
import { Link } from "../../preload/Link";
import { useShop, useShops } from "../../shops/shop-context";
import { unguarded } from "./Guard";

/** Files are not pages of a shop. */
const FILE = /^\/media\/|^[^?#]*\.(pdf|zip|csv|txt|xml|jpe?g|png|gif|webp|svg|mp[34])($|[?#])/i;

const isUnder = (href: string, basePath: string): boolean =>
  basePath !== "" && href.startsWith(basePath) && /^($|[/?#])/.test(href.slice(basePath.length));

/** A `Link` when it leads to a page of the current shop, and a plain anchor otherwise. */
export const ContentLink = unguarded(function ContentLink({
  href,
  children,
  ...props
}: ComponentProps<"a">): ReactNode {
  const { basePath, host } = useShop();
  const shops = useShops();

  if (href && /^\/(?!\/)/.test(href) && !FILE.test(href) && !props.download) {
    const inThisShop = isUnder(href, basePath);
    const inAnyShop = shops.some((shop) => shop.host === host && isUnder(href, shop.basePath));
    if (inThisShop || !inAnyShop) {
      const path = inThisShop ? href.slice(basePath.length) : href;
      return (
        <Link {...props} to={path.replace(/^\/*/, "/")}>
          {children}
        </Link>
      );
    }
  }
  const rel = props.target ? `${props.rel ?? ""} noopener`.trim() : props.rel;
  return (
    <a {...props} href={href} rel={rel}>
      {children}
    </a>
  );
});
