import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useRevalidator } from "react-router";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";
import Notice from "theme/components/molecules/Notice";
import OrderDetails from "theme/modules/Order/OrderDetails";
import OrderStatus from "theme/modules/Order/OrderStatus";
import useOnReturn from "theme/navigation/useOnReturn";
import type { OrderFragment } from "~/graphql/graphql";

/** The prefix of the page's `title` and `text` messages. */
export function outcomeOf({ status, payment }: OrderFragment): string {
  if (status === "CANCELLED") return "order.cancelled";
  return payment.url ? "order.open" : "order.placed";
}

interface ConfirmationPageProps {
  order: OrderFragment;
  /** Why the order is not as the shopper last sent it. */
  warning?: string;
}

export default function ConfirmationPage({ order, warning }: ConfirmationPageProps): ReactNode {
  const t = useTranslate();
  const { number, email, status } = order;
  const outcome = outcomeOf(order);
  // It may have been paid meanwhile, in another tab.
  useOnReturn(useRevalidator().revalidate);
  return (
    <div className="order confirmation">
      {warning && <Notice tone="warning">{warning}</Notice>}
      <div className="empty-state">
        <Icon name={outcome === "order.placed" ? "check" : "bag"} />
        <h1>{t(`${outcome}.title`)}</h1>
        <p>{t(`${outcome}.text`, { email })}</p>
        <div className="order__heading">
          <strong>{t("order.number", { number })}</strong> <OrderStatus status={status} />
        </div>
      </div>
      <OrderDetails order={order} />
      <div className="actions">
        <Link to="/" className="button">
          {t("cart.continue")}
        </Link>
      </div>
    </div>
  );
}
