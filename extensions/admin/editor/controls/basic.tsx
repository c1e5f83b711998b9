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

export function NumberInput({ id, value, commit }: ControlProps): ReactNode {
  const [shown, keep] = useDraft(value);
  return (
    <input
      id={id}
      className="admin-input"
      type="number"
      min={0}
      value={shown}
      onChange={({ target: { value: text } }) =>
        keep(text, /^\d+$/.test(text) ? commit(text) : value)
      }
      onBlur={() => keep(undefined, value)}
    />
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
