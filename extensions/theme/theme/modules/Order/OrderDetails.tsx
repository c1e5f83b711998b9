import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Notice from "theme/components/molecules/Notice";
import Address from "theme/modules/Address/Address";
import LineItem from "theme/modules/Cart/LineItem";
import Totals from "theme/modules/Cart/Totals";
import OpenPayment from "theme/modules/Order/OpenPayment";
import type { OrderFragment } from "~/graphql/graphql";

export default function OrderDetails({ order }: { order: OrderFragment }): ReactNode {
  const t = useTranslate();
  const { payment, shippingAddress, billingAddress, shippingMethod } = order;
  const facts: [string, ReactNode][] = [
    ["checkout.shippingAddress", shippingAddress && <Address address={shippingAddress} />],
    ["checkout.billingAddress", billingAddress && <Address address={billingAddress} />],
    ["checkout.shippingMethod", shippingMethod],
    ["checkout.payment", payment.label],
  ];

  return (
    <>
      {payment.url && <OpenPayment order={order} />}
      {order.expired && <Notice tone="warning">{t("order.expired")}</Notice>}
      {payment.deadline && <Notice tone="warning">{payment.deadline.message}</Notice>}
      {payment.instructions && (
        <section className="panel">
          <h2>{t("order.howToPay")}</h2>
          <p className="address">{payment.instructions.text}</p>
          <dl className="attributes">
            {payment.instructions.details.map(({ label, value }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        </section>
      )}
      <section className="order__items">
        <h2>{t("checkout.summary")}</h2>
        <ul className="lines lines--compact">
          {order.lines.map((line) => (
            <LineItem key={line.sku} line={line} />
          ))}
        </ul>
        <Totals totals={order.totals} couponCode={order.couponCode} />
      </section>
      <dl className="order__facts">
        {facts
          .filter(([, value]) => value)
          .map(([label, value]) => (
            <div key={label}>
              <dt>{t(label)}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
    </>
  );
}
