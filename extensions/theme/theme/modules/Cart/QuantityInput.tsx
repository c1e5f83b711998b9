import { MAX_QUANTITY } from "devanture/commerce/browser";
import { useTranslate } from "devanture/react";
import { useRef, type ReactNode } from "react";
import stepQuantity, { type Steps } from "theme/modules/Cart/stepQuantity";

interface QuantityInputProps {
  name: string;
  /** Of the product, where there are several to tell apart. */
  productName?: string;
  /** 0 where the product may be left out, whatever its rule. */
  min: number;
  defaultValue: number;
  rule?: Steps | null;
  "aria-describedby"?: string;
}

/** How many to add. Its buttons need a script, and its field does not. */
export default function QuantityInput(props: QuantityInputProps): ReactNode {
  const { productName, rule, ...field } = props;
  const t = useTranslate();
  const input = useRef<HTMLInputElement>(null);
  const steps = rule ?? { min: field.min, max: MAX_QUANTITY, step: 1 };
  const label = (id: string): string =>
    productName ? t(id, { name: productName }) : t(`${id}.plain`);

  function move(direction: 1 | -1): void {
    if (!input.current) return;
    const from = Number(input.current.value);
    const isLowest = direction < 0 && from <= steps.min;
    input.current.valueAsNumber = isLowest ? field.min : stepQuantity(from, direction, steps);
  }

  return (
    <span className="stepper">
      <button
        type="button"
        className="with-script"
        aria-label={label("cart.decrease")}
        onClick={() => move(-1)}
      >
        −
      </button>
      <input
        ref={input}
        type="number"
        inputMode="numeric"
        max={steps.max}
        step={steps.step}
        aria-label={label("cart.quantityOf")}
        {...field}
      />
      <button
        type="button"
        className="with-script"
        aria-label={label("cart.increase")}
        onClick={() => move(1)}
      >
        +
      </button>
    </span>
  );
}
