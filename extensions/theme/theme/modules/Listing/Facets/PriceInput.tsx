import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";

interface PriceInputProps {
  name: string;
  /** The bound that is in the URL. */
  value: string;
  hint: number | null;
  /** Asked when the bound changes. True leaves the text as the shopper typed it. */
  keepsText?: () => boolean;
}

/** Uncontrolled, so that it keeps its focus, and what was typed before the script arrived. */
export default function PriceInput({ name, value, hint, keepsText }: PriceInputProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const shown = useRef(value);
  const keeps = useEffectEvent(() => keepsText?.());
  useEffect(() => {
    if (input.current && value !== shown.current && !keeps()) input.current.value = value;
    shown.current = value;
  }, [value]);

  return (
    <input
      ref={input}
      name={name}
      // A number field drops the comma of "25,5" unless the browser's language writes it so.
      inputMode="decimal"
      pattern="[\d\s.,]*"
      autoComplete="off"
      defaultValue={value}
      placeholder={hint?.toString()}
    />
  );
}
