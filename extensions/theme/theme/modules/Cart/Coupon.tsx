import { useIsHydrated, useShop, useTranslate } from "devanture/react";
import { useId, useRef, type KeyboardEvent, type ReactNode, type SyntheticEvent } from "react";
import cartClient from "theme/modules/Cart/cartClient";
import CartForm from "theme/modules/Cart/CartForm";
import type { CartFailure } from "theme/modules/Cart/cartState";
import type { CartFragment } from "~/graphql/graphql";

interface CouponProps {
  coupon: CartFragment["coupon"];
  failure?: CartFailure;
  /** The code that was refused, when the page came back with it. */
  typed?: string;
  /**
   * The id of a form to be part of, so that a code that was typed goes with it. With no script,
   * the button sends that form, with `update` set to `applyCoupon` or `removeCoupon`.
   */
  form?: string;
}

export function isAboutCoupon(failure: CartFailure | undefined): boolean {
  return failure?.intent === "applyCoupon" || failure?.intent === "removeCoupon";
}

export default function Coupon({ coupon, failure, typed, form }: CouponProps): ReactNode {
  const t = useTranslate();
  const id = useId();
  const error = isAboutCoupon(failure) ? (failure?.message ?? t("form.failed")) : coupon?.problem;
  const intent = coupon ? "removeCoupon" : "applyCoupon";
  const shop = useShop();
  const input = useRef<HTMLInputElement>(null);
  const sendsItself = useIsHydrated() && !!form;

  function send(event: SyntheticEvent): void {
    event.preventDefault();
    void cartClient(shop).change({ intent, code: input.current?.value ?? "" });
  }

  function sendOnEnter(event: KeyboardEvent): void {
    if (event.key === "Enter") send(event);
  }

  const fields = (
    <>
      {!coupon && <label htmlFor={id}>{t("cart.coupon")}</label>}
      <div className="coupon__row">
        {coupon ? (
          <p>{t("cart.couponCode", { code: coupon.code })}</p>
        ) : (
          <input
            id={id}
            ref={input}
            form={form}
            name="code"
            onKeyDown={sendsItself ? sendOnEnter : undefined}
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
        <button
          type={sendsItself ? "button" : "submit"}
          onClick={sendsItself ? send : undefined}
          {...(form && { form, name: "update", value: intent })}
          className={coupon ? "text-button" : "button button--quiet"}
        >
          {t(coupon ? "cart.removeCoupon" : "cart.applyCoupon")}
        </button>
      </div>
      {error && (
        <p id={`${id}-error`} className="field__error" role="alert">
          {error}
        </p>
      )}
    </>
  );
  if (form) return <div className="field coupon">{fields}</div>;
  return (
    <CartForm intent={intent} className="field coupon">
      {fields}
    </CartForm>
  );
}
