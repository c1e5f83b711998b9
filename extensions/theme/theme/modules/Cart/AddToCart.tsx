import { useIsHydrated, useShop, useTranslate } from "devanture/react";
import { useId, useState, type ReactNode } from "react";
import type { FormValues } from "theme/components/forms/formValues";
import Notice from "theme/components/molecules/Notice";
import cartClient from "theme/modules/Cart/cartClient";
import CartForm from "theme/modules/Cart/CartForm";
import { setCartState } from "theme/modules/Cart/cartState";
import linesToAdd, { type ProductToAdd } from "theme/modules/Cart/linesToAdd";
import { miniCartCode, openMiniCart } from "theme/modules/Cart/miniCartCode";
import { adding } from "theme/modules/Cart/predictCart";
import QuantityInput from "theme/modules/Cart/QuantityInput";
import GroupMembers from "theme/modules/Product/GroupMembers";
import type { Offer } from "theme/modules/Product/offer";
import type { Selection } from "theme/modules/Product/selection";

interface AddToCartProps {
  product: ProductToAdd;
  selection: Selection;
  offer: Offer;
  /** Called just before the mini-cart opens. */
  onAdd?(): void;
}

export default function AddToCart({ product, selection, offer, onAdd }: AddToCartProps): ReactNode {
  const t = useTranslate();
  const shop = useShop();
  const isHydrated = useIsHydrated();
  const [error, setError] = useState<string>();
  const [isReminded, setReminded] = useState(false);
  const missing = product.options.find(({ code }) => !selection.has(code));
  const canBuy = offer.availability === "inStock";
  const isGroup = product.members.length > 0;
  const rule = (offer.variant ?? product).quantityRule;
  const min = rule?.min ?? 1;
  const ruleId = useId();

  async function add(values: FormValues): Promise<void> {
    setError(undefined);
    if (missing) return setReminded(true);
    const lines = linesToAdd(product, offer, values);
    const saving = cartClient(shop).change(values, lines.length > 0 ? adding(lines) : undefined);
    // What is bound to be refused is told here, beside the quantity.
    const failure = lines.length === 0 && (await saving);
    if (failure) {
      setCartState({ failure: undefined });
      return setError(failure.message ?? t("cart.failed"));
    }
    onAdd?.();
    if (!(await openMiniCart())) await saving.then(() => location.assign(`${shop.basePath}/cart`));
  }

  return (
    <CartForm
      intent="add"
      className="add-to-cart"
      noValidate={isHydrated}
      onSend={add}
      onPointerEnter={miniCartCode.preload}
      onFocus={miniCartCode.preload}
    >
      <input type="hidden" name="sku" value={product.sku} />
      <input type="hidden" name="price" value={offer.price.final.amount} />
      {offer.variant && <input type="hidden" name="childSku" value={offer.variant.sku} />}
      <GroupMembers members={product.members} withQuantities />
      <div className="add-to-cart__row">
        {!isGroup && (
          <QuantityInput
            key={rule?.description}
            name="quantity"
            min={min}
            defaultValue={min}
            rule={rule}
            aria-describedby={rule ? ruleId : undefined}
          />
        )}
        {missing && canBuy && !isHydrated ? (
          // With no script, following the link is what shows the reminder.
          <a href="#choose" className="button button--large">
            {t("cart.add")}
          </a>
        ) : (
          <button className="button button--large" disabled={!canBuy}>
            {t(canBuy ? "cart.add" : `product.${offer.availability}`)}
          </button>
        )}
      </div>
      {rule && <small id={ruleId}>{rule.description}</small>}
      {missing && (
        <p id="choose" className="field__error" role="alert" data-shown={isReminded || undefined}>
          {t("cart.choose", { option: missing.label })}
        </p>
      )}
      {error && <Notice tone="error">{error}</Notice>}
    </CartForm>
  );
}
