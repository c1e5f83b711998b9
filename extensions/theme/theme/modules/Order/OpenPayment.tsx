import { shopperPaths } from "devanture/commerce/browser";
import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Form from "theme/components/forms/Form";
import type { UnpaidOrderFragment } from "~/graphql/graphql";

/** The two ways out of an online payment that was left open. */
export default function OpenPayment({ order }: { order: UnpaidOrderFragment }): ReactNode {
  const t = useTranslate();
  return (
    <Form
      intent="cancelPayment"
      action={shopperPaths.cancelPayment(order.id)}
      className="form panel"
    >
      <p>{t("order.unpaid", { number: order.number })}</p>
      <div className="form__actions">
        {order.payment.url && (
          <a href={order.payment.url} className="button">
            {t("order.resume")}
          </a>
        )}
        <button className="button button--quiet">{t("order.backOut")}</button>
      </div>
    </Form>
  );
}
