import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";
import website from "~/config/website";

export default function Logo(): ReactNode {
  return (
    <Link to="/" className="logo">
      <Icon name="shop" />
      {website.name}
    </Link>
  );
}
