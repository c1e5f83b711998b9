import { use, useId, useState } from "react";
import { FormResultContext, type FormResult } from "theme/components/forms/formResult";

export interface FieldProps {
  name: string;
  label: string;
  hint?: string;
  optional?: boolean;
  /** Until the form comes back with what was typed. */
  defaultValue?: string | null;
}

export interface FieldState {
  /** For the `<input>` or `<select>`. */
  control: {
    id: string;
    name: string;
    required: boolean;
    autoFocus: boolean;
    "aria-invalid"?: true;
    "aria-describedby"?: string;
    onInput(): void;
  };
  value: string;
  error?: string;
}

/** Ties a control to its form's answer. Its error goes once the shopper starts to mend it. */
export default function useField({ name, hint, optional, defaultValue }: FieldProps): FieldState {
  const id = useId();
  const result = use(FormResultContext);
  const [editedAfter, setEditedAfter] = useState<FormResult>();
  const error = editedAfter === result ? undefined : result?.errors[name];
  return {
    control: {
      id,
      name,
      required: !optional,
      // With no script, the browser gives the focus to the first field that asks for it.
      autoFocus: !!error,
      "aria-invalid": error ? true : undefined,
      "aria-describedby": error || hint ? `${id}-note` : undefined,
      onInput: () => setEditedAfter(result),
    },
    value: result?.values[name] ?? defaultValue ?? "",
    error,
  };
}
