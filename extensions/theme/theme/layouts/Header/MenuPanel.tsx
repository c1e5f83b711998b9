import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";
import CategoryLinks from "theme/modules/Category/CategoryLinks";
import type { MenuCategoryFragment } from "~/graphql/graphql";

export default function MenuPanel({ category }: { category: MenuCategoryFragment }): ReactNode {
  const t = useTranslate();
  const nested = category.children.some((child) => child.children.length > 0);
  return (
    <div className="menu-panel">
      <div className="menu-panel__content">
        <Link to={category.path} routeType="category" className="menu-panel__all">
          <span className="menu-panel__name">{category.name}</span>{" "}
          <span className="arrow-link">
            {t("common.viewAll")}
            <Icon name="arrow" />
          </span>
        </Link>
        <ul className={nested ? "menu-panel__columns" : "menu-panel__leaves"}>
          {category.children.map(({ path, name, children }) => (
            <li key={path}>
              <Link to={path} routeType="category">
                {name}
              </Link>
              <CategoryLinks categories={children} />
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
