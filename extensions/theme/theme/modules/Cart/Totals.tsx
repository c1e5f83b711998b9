import { formatMoney } from "devanture/commerce/money";
import { useShop, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import type { MoneyFragment, TotalsFragment } from "~/graphql/graphql";

interface TotalsProps {
  totals: TotalsFragment;
  couponCode?: string | null;
  /** The label of the one that they count. */
  shippingMethod?: string;
  /** In a cart, where the address is not known yet. */
  isEstimate?: boolean;
  /** They are about to change. */
  isStale?: boolean;
}

export default function Totals(props: TotalsProps): ReactNode {
  const t = useTranslate();
  const { locale } = useShop();
  const { couponCode: code, shippingMethod: method, isEstimate, isStale } = props;
  const { subtotal, discount, shipping, tax, total, includesTax } = props.totals;
  const text = (money: MoneyFragment): string => formatMoney(money, locale);
  const row = (label: string, value: string, className?: string): ReactNode => (
    <div className={className}>
      <dt>{label}</dt>
      <dd>{value}</dd>
    </div>
  );

  return (
    <div className="totals" aria-live="polite" aria-atomic="true" aria-busy={isStale}>
      <dl>
        {(!isEstimate || subtotal.amount !== total.amount) &&
          row(t("cart.subtotal"), text(subtotal))}
        {discount.amount > 0 &&
          row(code ? t("cart.discountOf", { code }) : t("cart.discount"), `−${text(discount)}`)}
        {shipping &&
          row(
            method ? t("cart.shippingBy", { method }) : t("cart.shipping"),
            shipping.amount > 0 ? text(shipping) : t("cart.free"),
          )}
        {!includesTax && tax.amount > 0 && row(t("cart.tax"), text(tax))}
        {row(t(isEstimate ? "cart.estimatedTotal" : "cart.total"), text(total), "totals__total")}
      </dl>
      {isEstimate && <small>{t(includesTax ? "cart.later.shipping" : "cart.later.tax")}</small>}
      {!isEstimate && includesTax && tax.amount > 0 && (
        <small>{t("cart.includesTax", { tax: text(tax) })}</small>
      )}
    </div>
  );
}
