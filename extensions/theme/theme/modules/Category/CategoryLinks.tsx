import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import type { CategoryLinkFragment } from "~/graphql/graphql";

export default function CategoryLinks({
  categories,
}: {
  categories: CategoryLinkFragment[];
}): ReactNode {
  if (categories.length === 0) return null;
  return (
    <ul className="link-list">
      {categories.map(({ path, name }) => (
        <li key={path}>
          <Link to={path} routeType="category">
            {name}
          </Link>
        </li>
      ))}
    </ul>
  );
}
