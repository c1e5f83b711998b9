import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import type { SubcategoryFragment } from "~/graphql/graphql";

export interface CategoryFacetProps {
  categories: SubcategoryFragment[];
}

export default function CategoryFacet({ categories }: CategoryFacetProps): ReactNode {
  const t = useTranslate();
  return (
    <nav aria-label={t("category.subcategories")}>
      <ul className="chips">
        {categories.map(({ path, name, productCount }) => (
          <li key={path}>
            <Link to={path} routeType="category" className="chip">
              {name} <small>{productCount}</small>
            </Link>
          </li>
        ))}
      </ul>
    </nav>
  );
}
