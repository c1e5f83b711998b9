import { useEffect, useRef, type ReactNode } from "react";

interface PriceInputProps {
  name: string;
  /** The bound that is in the URL. */
  value: string;
  hint: number | null;
}

/** Uncontrolled, so that it keeps its focus, and what was typed before the script arrived. */
export default function PriceInput({ name, value, hint }: PriceInputProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const shown = useRef(value);
  useEffect(() => {
    if (input.current && value !== shown.current) input.current.value = value;
    shown.current = value;
  }, [value]);

  return (
    <input
      ref={input}
      name={name}
      type="number"
      inputMode="decimal"
      min={0}
      step="any"
      defaultValue={value}
      placeholder={hint?.toString()}
    />
  );
}
