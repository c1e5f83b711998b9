import { MAX_QUANTITY } from "devanture/commerce/browser";
import { useTranslate } from "devanture/react";
import { useRef, type ReactNode } from "react";

interface QuantityInputProps {
  name: string;
  /** Of the product, where there are several to tell apart. */
  productName?: string;
  min: number;
  defaultValue: number;
}

/** How many to add. Its buttons need a script, and its field does not. */
export default function QuantityInput({ productName, ...field }: QuantityInputProps): ReactNode {
  const t = useTranslate();
  const input = useRef<HTMLInputElement>(null);
  const label = (id: string): string =>
    productName ? t(id, { name: productName }) : t(`${id}.plain`);
  return (
    <span className="stepper">
      <button
        type="button"
        className="with-script"
        aria-label={label("cart.decrease")}
        onClick={() => input.current?.stepDown()}
      >
        −
      </button>
      <input
        ref={input}
        type="number"
        inputMode="numeric"
        max={MAX_QUANTITY}
        aria-label={label("cart.quantityOf")}
        {...field}
      />
      <button
        type="button"
        className="with-script"
        aria-label={label("cart.increase")}
        onClick={() => input.current?.stepUp()}
      >
        +
      </button>
    </span>
  );
}
