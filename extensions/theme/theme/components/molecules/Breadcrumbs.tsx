import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import type { CategoryLinkFragment } from "~/graphql/graphql";

interface BreadcrumbsProps {
  trail: CategoryLinkFragment[];
  current: string;
}

export default function Breadcrumbs({ trail, current }: BreadcrumbsProps): ReactNode {
  const t = useTranslate();
  return (
    <nav className="breadcrumbs" aria-label={t("common.breadcrumbs")}>
      <ol>
        <li>
          <Link to="/">{t("common.home")}</Link>
        </li>
        {trail.map(({ path, name }) => (
          <li key={path}>
            <Link to={path} routeType="category">
              {name}
            </Link>
          </li>
        ))}
        <li aria-current="page">{current}</li>
      </ol>
    </nav>
  );
}
