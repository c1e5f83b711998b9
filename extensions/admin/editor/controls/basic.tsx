import type { ReactNode } from "react";
import { useDraft, type ControlProps } from "./control-props";

export function TextInput({ id, value, commit }: ControlProps): ReactNode {
  const [shown, keep] = useDraft(value);
  return (
    <input
      id={id}
      className="admin-input"
      value={shown}
      onChange={({ target }) => keep(target.value, commit(target.value))}
    />
  );
}

export function Code({ id, value, commit }: ControlProps): ReactNode {
  const [shown, keep] = useDraft(value);
  return (
    <textarea
      id={id}
      className="admin-input editor-code"
      rows={12}
      spellCheck={false}
      value={shown}
      onChange={({ target }) => keep(target.value, commit(target.value))}
    />
  );
}

/** A number out of range becomes the nearest one in it, and the field says so. */
export function NumberInput({
  id,
  field: { min = 0, max },
  value,
  commit,
}: ControlProps): ReactNode {
  const [shown, keep] = useDraft(value);
  const read = (text: string): string | undefined =>
    /^-?\d+$/.test(text)
      ? String(Math.min(Math.max(Number(text), min), max ?? Infinity))
      : undefined;
  const isOff = shown !== "" && read(shown) !== String(Number(shown));
  return (
    <>
      <input
        id={id}
        className="admin-input"
        type="number"
        min={min}
        max={max}
        value={shown}
        aria-invalid={isOff || undefined}
        aria-describedby={isOff ? `${id}-range` : undefined}
        onChange={({ target: { value: text } }) => keep(text, commit(read(text) ?? value))}
        onBlur={() => keep(undefined, value)}
      />
      {isOff && (
        <p id={`${id}-range`} className="admin-field__error">
          Give a whole number from {min} {max === undefined ? "up" : `to ${max}`}.
          {shown !== value && value && ` It is set to ${value}.`}
        </p>
      )}
    </>
  );
}

export function SelectInput({
  id,
  field: { options = {} },
  value,
  commit,
}: ControlProps): ReactNode {
  return (
    <select
      id={id}
      className="admin-input"
      value={value}
      onChange={({ target }) => commit(target.value)}
    >
      {!Object.hasOwn(options, value) && <option value={value}>{value || "Default"}</option>}
      {Object.entries(options).map(([option, label]) => (
        <option key={option} value={option}>
          {label}
        </option>
      ))}
    </select>
  );
}

export function Toggle({ id, value, commit }: ControlProps): ReactNode {
  return (
    <input
      id={id}
      type="checkbox"
      checked={value === "true" || value === "1"}
      onChange={({ target }) => commit(String(target.checked))}
    />
  );
}
