import { useShop, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import cartClient from "theme/modules/Cart/cartClient";
import CartForm from "theme/modules/Cart/CartForm";
import LineItem from "theme/modules/Cart/LineItem";
import LineQuantity from "theme/modules/Cart/LineQuantity";
import { isUnsaved, settingQuantity } from "theme/modules/Cart/predictCart";
import type { CartLineFragment } from "~/graphql/graphql";

export default function CartLines({ lines }: { lines: CartLineFragment[] }): ReactNode {
  const t = useTranslate();
  const shop = useShop();

  function remove(lineId: string, form: HTMLFormElement): void {
    // The button that has the focus is about to go.
    form.closest<HTMLElement>("dialog, main")?.focus({ preventScroll: true });
    void cartClient(shop).change({ intent: "remove", lineId }, settingQuantity(lineId, 0));
  }

  return (
    <ul className="lines">
      {lines.map((line) => (
        <LineItem key={line.id} line={line}>
          <LineQuantity line={line} />
          <CartForm intent="remove" onSend={(_, form) => remove(line.id, form)}>
            <input type="hidden" name="lineId" value={line.id} />
            <button
              className="text-button"
              aria-label={t("cart.removeLine", { name: line.name })}
              disabled={isUnsaved(line)}
            >
              {t("cart.remove")}
            </button>
          </CartForm>
          {line.quantityRule && (
            <small className="line__rule">{line.quantityRule.description}</small>
          )}
        </LineItem>
      ))}
    </ul>
  );
}
