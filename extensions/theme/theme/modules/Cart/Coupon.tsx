import { useTranslate } from "devanture/react";
import { useId, type ReactNode } from "react";
import CartForm from "theme/modules/Cart/CartForm";
import type { CartFailure } from "theme/modules/Cart/cartState";
import type { CartFragment } from "~/graphql/graphql";

interface CouponProps {
  coupon: CartFragment["coupon"];
  failure?: CartFailure;
  /** The code that was refused, when the page came back with it. */
  typed?: string;
}

export function isAboutCoupon(failure: CartFailure | undefined): boolean {
  return failure?.intent === "applyCoupon" || failure?.intent === "removeCoupon";
}

export default function Coupon({ coupon, failure, typed }: CouponProps): ReactNode {
  const t = useTranslate();
  const id = useId();
  const error = isAboutCoupon(failure) ? (failure?.message ?? t("form.failed")) : coupon?.problem;
  return (
    <CartForm intent={coupon ? "removeCoupon" : "applyCoupon"} className="field coupon">
      {!coupon && <label htmlFor={id}>{t("cart.coupon")}</label>}
      <div className="coupon__row">
        {coupon ? (
          <p>{t("cart.couponCode", { code: coupon.code })}</p>
        ) : (
          <input
            id={id}
            name="code"
            className="input"
            defaultValue={typed}
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            // oxlint-disable-next-line jsx-a11y/no-autofocus -- the page came back for this error
            autoFocus={typed !== undefined}
            aria-invalid={error ? true : undefined}
            aria-describedby={error ? `${id}-error` : undefined}
          />
        )}
        <button className={coupon ? "text-button" : "button button--quiet"}>
          {t(coupon ? "cart.removeCoupon" : "cart.applyCoupon")}
        </button>
      </div>
      {error && (
        <p id={`${id}-error`} className="field__error" role="alert">
          {error}
        </p>
      )}
    </CartForm>
  );
}
