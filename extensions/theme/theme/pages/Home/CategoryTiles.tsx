import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Photo from "theme/components/atoms/Photo";
import Link from "theme/components/atoms/Typography/Link";
import type { CategoryTileFragment } from "~/graphql/graphql";

export default function CategoryTiles({
  categories,
}: {
  categories: CategoryTileFragment[];
}): ReactNode {
  const t = useTranslate();
  const sizes = `(min-width: 48rem) ${Math.round(92 / categories.length)}vw, 42vw`;
  return (
    <ul className="category-tiles">
      {categories.map(({ path, name, image, productCount }) => (
        <li key={path}>
          <Link to={path} routeType="category">
            <Photo image={image} name={name} format="card" sizes={sizes} />
            <h3>{name}</h3>
            <p>{t("common.productCount", { count: productCount })}</p>
          </Link>
        </li>
      ))}
    </ul>
  );
}
