import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import type { FieldProps, FieldState } from "theme/components/forms/useField";

interface FieldFrameProps extends Pick<FieldProps, "label" | "hint" | "optional"> {
  state: FieldState;
  children: ReactNode;
}

/** A control's label, and its error or else its hint. */
export default function FieldFrame(props: FieldFrameProps): ReactNode {
  const t = useTranslate();
  const { label, hint, optional, state, children } = props;
  const note = state.error ?? hint;
  return (
    <div className="field">
      <label htmlFor={state.control.id}>
        {label} {optional && <small>{t("form.optional")}</small>}
      </label>
      {children}
      {note && (
        <p
          id={state.control["aria-describedby"]}
          className={state.error ? "field__error" : "field__hint"}
        >
          {note}
        </p>
      )}
    </div>
  );
}
