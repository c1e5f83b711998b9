import type { ComponentProps, ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import FieldFrame from "theme/components/forms/FieldFrame";
import useField, { type FieldProps } from "theme/components/forms/useField";

type SelectFieldProps = FieldProps & Omit<ComponentProps<"select">, keyof FieldProps>;

export default function SelectField(props: SelectFieldProps): ReactNode {
  const { label, hint, optional, ...select } = props;
  const state = useField(props);
  return (
    <FieldFrame label={label} hint={hint} optional={optional} state={state}>
      <span className="select">
        <select className="input" {...select} {...state.control} defaultValue={state.value} />
        <Icon name="down" />
      </span>
    </FieldFrame>
  );
}
