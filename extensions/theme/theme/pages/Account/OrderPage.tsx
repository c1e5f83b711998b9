import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import OrderDetails from "theme/modules/Order/OrderDetails";
import OrderStatus from "theme/modules/Order/OrderStatus";
import type { OrderFragment } from "~/graphql/graphql";

export default function OrderPage({ order }: { order: OrderFragment }): ReactNode {
  const t = useTranslate();
  return (
    <div className="order">
      <div className="fields">
        <h1>{t("order.number", { number: order.number })}</h1>
        <p className="order__heading">
          {t("order.placedOn", { date: new Date(order.placedAt) })}{" "}
          <OrderStatus status={order.status} />
        </p>
      </div>
      <OrderDetails order={order} />
    </div>
  );
}
