import type { ReactNode } from "react";
import { Link } from "react-router";

interface ShopTabsProps {
  shopIds: string[];
  shopId: string | undefined;
}

export default function ShopTabs({ shopIds, shopId }: ShopTabsProps): ReactNode {
  const tab = (id: string | undefined): ReactNode => (
    <Link
      key={id ?? ""}
      to={{ search: id && `?${new URLSearchParams({ shop: id })}` }}
      aria-current={id === shopId ? "page" : undefined}
    >
      {id ? `Only ${id}` : "All shops"}
    </Link>
  );
  return (
    <nav className="admin-shop-tabs" aria-label="Whose values">
      {[undefined, ...shopIds].map(tab)}
    </nav>
  );
}
