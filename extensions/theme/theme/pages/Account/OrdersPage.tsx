import { shopperPaths } from "devanture/commerce/browser";
import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Photo from "theme/components/atoms/Photo";
import Money from "theme/components/atoms/Price/Money";
import Link from "theme/components/atoms/Typography/Link";
import BrowseLink from "theme/components/molecules/BrowseLink";
import EmptyState from "theme/components/molecules/EmptyState";
import OrderStatus from "theme/modules/Order/OrderStatus";
import type { OrderListFragment } from "~/graphql/graphql";

export default function OrdersPage({ orders }: { orders: OrderListFragment }): ReactNode {
  const t = useTranslate();
  const { items, page, pageCount } = orders;
  const pageLink = (number: number, label: string): ReactNode => (
    <Link to={`/user/orders?page=${number}`} className="button button--quiet">
      {t(label)}
    </Link>
  );

  return (
    <>
      <h1>{t("account.orders")}</h1>
      {items.length === 0 ? (
        <EmptyState icon="bag" title={t("order.none")} text={t("order.none.text")}>
          <BrowseLink />
        </EmptyState>
      ) : (
        <ul className="order-list">
          {items.map(({ id, number, placedAt, status, totals, lines }) => (
            <li key={id}>
              <Photo
                image={lines[0]?.image}
                name={lines[0]?.name ?? ""}
                format="productThumb"
                sizes="56px"
              />
              <div className="line__text">
                <Link to={shopperPaths.customerOrder(id)} preload="intent" className="line__name">
                  {t("order.number", { number })}
                </Link>
                <small>
                  {t("order.dateAndCount", {
                    date: new Date(placedAt),
                    count: lines.reduce((sum, { quantity }) => sum + quantity, 0),
                  })}
                </small>
              </div>
              <OrderStatus status={status} />
              <Money value={totals.total} />
            </li>
          ))}
        </ul>
      )}
      {pageCount > 1 && (
        <nav className="actions" aria-label={t("listing.pagination")}>
          {page > 1 && pageLink(page - 1, "order.newer")}
          {page < pageCount && pageLink(page + 1, "order.older")}
        </nav>
      )}
    </>
  );
}
