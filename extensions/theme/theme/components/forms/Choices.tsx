import type { ReactNode } from "react";
import useField from "theme/components/forms/useField";

export interface Choice {
  value: string;
  label: string;
  description?: string | null;
  /** At the end of its row: a price. */
  aside?: ReactNode;
}

interface ChoicesProps {
  name: string;
  label: string;
  choices: Choice[];
  /** The first by default. */
  defaultValue?: string;
}

/** Radio buttons, of which one is always checked. */
export default function Choices({ name, label, choices, defaultValue }: ChoicesProps): ReactNode {
  const { control, value, error } = useField({ name, label, defaultValue });
  const { id: _, autoFocus, "aria-invalid": isInvalid, ...radio } = control;
  const checked = choices.find((choice) => choice.value === value) ?? choices[0];
  return (
    // Other choices start afresh, or none might be checked.
    <fieldset key={choices.map((choice) => choice.value).join()} className="choices">
      <legend className="visually-hidden">{label}</legend>
      {choices.map((choice) => (
        <label key={choice.value} className="choice">
          <input
            type="radio"
            value={choice.value}
            defaultChecked={choice === checked}
            {...radio}
            {...(choice === checked && { autoFocus, "aria-invalid": isInvalid })}
          />
          <span className="choice__text">
            {choice.label} {choice.description && <small>{choice.description}</small>}
          </span>
          {choice.aside}
        </label>
      ))}
      {error && (
        <p id={control["aria-describedby"]} className="field__error">
          {error}
        </p>
      )}
    </fieldset>
  );
}
