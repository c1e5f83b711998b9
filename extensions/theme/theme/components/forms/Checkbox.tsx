import { use, type ReactNode } from "react";
import { FormResultContext } from "theme/components/forms/formResult";

interface CheckboxProps {
  name: string;
  label: string;
  defaultChecked?: boolean;
}

export default function Checkbox({ name, label, defaultChecked }: CheckboxProps): ReactNode {
  const result = use(FormResultContext);
  const isChecked = result ? name in result.values : defaultChecked;
  return (
    <label className="checkbox">
      <input type="checkbox" name={name} defaultChecked={isChecked} />
      {label}
    </label>
  );
}
