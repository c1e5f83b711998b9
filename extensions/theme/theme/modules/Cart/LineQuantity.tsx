import { MAX_QUANTITY } from "devanture/commerce/browser";
import { useShop, useTranslate } from "devanture/react";
import { useState, type ReactNode } from "react";
import cartClient from "theme/modules/Cart/cartClient";
import CartForm from "theme/modules/Cart/CartForm";
import { readQuantity } from "theme/modules/Cart/cartForms";
import { isUnsaved, settingQuantity } from "theme/modules/Cart/predictCart";
import stepQuantity from "theme/modules/Cart/stepQuantity";
import type { CartLineFragment } from "~/graphql/graphql";

export default function LineQuantity({ line }: { line: CartLineFragment }): ReactNode {
  const t = useTranslate();
  const shop = useShop();
  const [typed, setTyped] = useState<string>();
  const { id: lineId, name, quantity, quantityRule } = line;
  const steps = quantityRule ?? { min: 1, max: MAX_QUANTITY, step: 1 };
  const fewer = Math.min(stepQuantity(quantity, -1, steps), quantity);
  const more = Math.max(stepQuantity(quantity, 1, steps), quantity);

  function send(wanted: string): void {
    setTyped(undefined);
    const number = readQuantity(wanted);
    if (number === quantity) return;
    const prediction = number === undefined ? undefined : settingQuantity(lineId, number);
    void cartClient(shop).change({ intent: "quantity", lineId, quantity: wanted }, prediction);
  }

  return (
    <CartForm intent="quantity" onSend={(form) => send(form.stepTo ?? form.quantity ?? "")}>
      <input type="hidden" name="lineId" value={lineId} />
      <fieldset className="line__quantity" disabled={isUnsaved(line)}>
        {/* First, because Enter presses a form's first button. */}
        <button className="text-button without-script">{t("cart.update")}</button>
        <span className="stepper">
          <button
            name="stepTo"
            value={fewer}
            aria-label={t("cart.decrease", { name })}
            aria-disabled={fewer === quantity}
          >
            −
          </button>
          <input
            name="quantity"
            inputMode="numeric"
            autoComplete="off"
            aria-label={t("cart.quantityOf", { name })}
            value={typed ?? quantity}
            onChange={(event) => setTyped(event.currentTarget.value)}
            onBlur={() => typed !== undefined && send(typed)}
            // Safari skips a first button that is hidden.
            onKeyDown={(event) => {
              if (event.key !== "Enter") return;
              event.preventDefault();
              send(event.currentTarget.value);
            }}
          />
          <button
            name="stepTo"
            value={more}
            aria-label={t("cart.increase", { name })}
            aria-disabled={more === quantity}
          >
            +
          </button>
        </span>
      </fieldset>
    </CartForm>
  );
}
