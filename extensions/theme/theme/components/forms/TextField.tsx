import type { ComponentProps, ReactNode } from "react";
import FieldFrame from "theme/components/forms/FieldFrame";
import useField, { type FieldProps } from "theme/components/forms/useField";

type TextFieldProps = FieldProps & Omit<ComponentProps<"input">, keyof FieldProps>;

/** Uncontrolled, so that hydration keeps what was typed or autofilled before it. */
export default function TextField(props: TextFieldProps): ReactNode {
  const { label, hint, optional, ...input } = props;
  const state = useField(props);
  return (
    <FieldFrame label={label} hint={hint} optional={optional} state={state}>
      <input className="input" {...input} {...state.control} defaultValue={state.value} />
    </FieldFrame>
  );
}
