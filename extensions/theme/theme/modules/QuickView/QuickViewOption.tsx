import type { ReactNode } from "react";
import OptionValues, { type OptionProps } from "theme/modules/Product/OptionValues";
import type { Selection } from "theme/modules/Product/selection";

interface QuickViewOptionProps extends OptionProps {
  onChange(selection: Selection): void;
}

/** As the product page's `OptionPicker`, but the choice is not in the URL. */
export default function QuickViewOption({ onChange, ...props }: QuickViewOptionProps): ReactNode {
  return (
    <OptionValues
      {...props}
      control={(shown, next) => <button type="button" onClick={() => onChange(next)} {...shown} />}
    />
  );
}
