import { usePermissions, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";
import Menu from "theme/layouts/Header/Menu";
import ShopSwitcher from "theme/layouts/Header/ShopSwitcher";
import Logo from "theme/layouts/Logo";
import CartButton from "theme/modules/Cart/CartButton";
import SearchBox from "theme/modules/Search/SearchBox";
import type { MenuCategoryFragment } from "~/graphql/graphql";

export default function Header({ categories }: { categories: MenuCategoryFragment[] }): ReactNode {
  const t = useTranslate();
  const permissions = usePermissions();
  return (
    <header className="header">
      <div className="header__row container">
        <Logo />
        <Menu categories={categories} />
        <SearchBox />
        <div className="header__tools">
          <ShopSwitcher />
          {permissions.isAllowedTo("commerce.accounts") && (
            <Link
              to="/user"
              preload="intent"
              className="icon-button"
              aria-label={t("layout.account")}
            >
              <Icon name="user" />
            </Link>
          )}
          {permissions.isAllowedTo("commerce.cart") && <CartButton />}
        </div>
      </div>
    </header>
  );
}
