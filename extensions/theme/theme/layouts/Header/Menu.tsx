import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";
import Drawer from "theme/components/molecules/Drawer";
import Dropdown from "theme/components/molecules/Dropdown";
import MenuPanel from "theme/layouts/Header/MenuPanel";
import type { MenuCategoryFragment } from "~/graphql/graphql";

/** One list for every width: a bar with panels on wide screens, a drawer on narrow ones. */
export default function Menu({ categories }: { categories: MenuCategoryFragment[] }): ReactNode {
  const t = useTranslate();
  return (
    <nav className="menu" aria-label={t("layout.menu")}>
      <button
        type="button"
        className="icon-button drawer-button"
        popoverTarget="menu"
        aria-label={t("layout.menu")}
      >
        <Icon name="menu" />
      </button>
      <Drawer id="menu" title={t("layout.menu")} closeOnNavigation>
        <ul className="menu__list">
          {categories.map((category) => (
            <li key={category.path}>
              {category.children.length > 0 ? (
                <Dropdown label={category.name} className="menu__item" group="menu">
                  <MenuPanel category={category} />
                </Dropdown>
              ) : (
                <Link to={category.path} routeType="category">
                  {category.name}
                </Link>
              )}
            </li>
          ))}
          <li className="menu__all">
            <Link to="/search">{t("common.allProducts")}</Link>
          </li>
        </ul>
      </Drawer>
    </nav>
  );
}
