import { useId, type ComponentProps, type ReactNode } from "react";

interface Labelled {
  label: string;
  hint?: ReactNode;
  error?: string | null;
}

interface ControlProps {
  id: string;
  className: string;
  "aria-describedby": string | undefined;
  "aria-invalid": true | undefined;
}

function Frame(props: Labelled & { children(control: ControlProps): ReactNode }): ReactNode {
  const { label, hint, error, children } = props;
  const id = useId();
  const note = error || hint;
  return (
    <div className="admin-field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        className: "admin-input",
        "aria-describedby": note ? `${id}-note` : undefined,
        "aria-invalid": error ? true : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={error ? "admin-field__error" : "admin-field__hint"}>
          {note}
        </p>
      )}
    </div>
  );
}

export function Field(props: Labelled & ComponentProps<"input">): ReactNode {
  const { label, hint, error, ...input } = props;
  return (
    <Frame {...{ label, hint, error }}>{(control) => <input {...control} {...input} />}</Frame>
  );
}

export function TextArea(props: Labelled & ComponentProps<"textarea">): ReactNode {
  const { label, hint, error, ...input } = props;
  return (
    <Frame {...{ label, hint, error }}>{(control) => <textarea {...control} {...input} />}</Frame>
  );
}

export function Select(props: Labelled & ComponentProps<"select">): ReactNode {
  const { label, hint, error, ...input } = props;
  return (
    <Frame {...{ label, hint, error }}>{(control) => <select {...control} {...input} />}</Frame>
  );
}

/** A select's blank choice, then the others by value. */
export function Options(props: { blank: string; labels: Record<string, string> }): ReactNode {
  return [["", props.blank], ...Object.entries(props.labels)].map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

export function Checkbox({
  label,
  ...input
}: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className="admin-checkbox">
      <input type="checkbox" {...input} />
      {label}
    </label>
  );
}
