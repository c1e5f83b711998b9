import type { ReactNode } from "react";
import { useLocation } from "react-router";
import Link from "theme/components/atoms/Typography/Link";
import OptionValues, { type OptionProps } from "theme/modules/Product/OptionValues";
import withSearch from "theme/navigation/withSearch";

/** Each value is a link, so that the choice is in the URL. */
export default function OptionPicker(props: OptionProps): ReactNode {
  const { pathname } = useLocation();
  return (
    <OptionValues
      {...props}
      control={(shown, next) => {
        const search = new URLSearchParams([...next]);
        search.sort();
        const to = withSearch(pathname, search);
        return <Link to={to} preload="none" replace preventScrollReset rel="nofollow" {...shown} />;
      }}
    />
  );
}
