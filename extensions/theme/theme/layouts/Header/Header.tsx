import type { ReactNode } from "react";
import Menu from "theme/layouts/Header/Menu";
import ShopSwitcher from "theme/layouts/Header/ShopSwitcher";
import Logo from "theme/layouts/Logo";
import SearchBox from "theme/modules/Search/SearchBox";
import type { MenuCategoryFragment } from "~/graphql/graphql";

export default function Header({ categories }: { categories: MenuCategoryFragment[] }): ReactNode {
  return (
    <header className="header">
      <div className="header__row container">
        <Logo />
        <Menu categories={categories} />
        <SearchBox />
        <div className="header__tools">
          <ShopSwitcher />
        </div>
      </div>
    </header>
  );
}
