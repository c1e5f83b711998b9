import type { ReactNode } from "react";
import { Link } from "react-router";
import type { ShopLabels } from "../content/site.server";

interface ShopTabsProps {
  shops: ShopLabels;
  shopId: string | undefined;
}

export default function ShopTabs({ shops, shopId }: ShopTabsProps): ReactNode {
  const tab = (id: string | undefined): ReactNode => (
    <Link
      key={id ?? ""}
      to={{ search: id && `?${new URLSearchParams({ shop: id })}` }}
      aria-current={id === shopId ? "page" : undefined}
    >
      {id ? shops[id] : "All shops"}
    </Link>
  );
  return (
    <nav className="admin-shop-tabs" aria-label="Whose values">
      {[undefined, ...Object.keys(shops)].map(tab)}
    </nav>
  );
}
