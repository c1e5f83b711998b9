import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import ErrorPage from "theme/pages/Error/ErrorPage";

export default function NotFound(): ReactNode {
  const t = useTranslate();
  const browse = (
    <Link to="/search" className="button">
      {t("common.browse")}
    </Link>
  );
  return <ErrorPage status={404} messages="error.notFound" action={browse} />;
}
