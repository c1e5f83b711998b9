import { useTranslate } from "devanture/react";
import { useEffect, type ReactNode } from "react";
import { useLocation, useNavigate } from "react-router";
import EmptyState from "theme/components/molecules/EmptyState";
import { pageTitle } from "theme/seo/pageMeta";

/** It tries again without a page load, which would end on the browser's own error page. */
export default function Offline(): ReactNode {
  const t = useTranslate();
  const navigate = useNavigate();
  const location = useLocation();
  const title = t("error.offline.title");
  const retry = (): void => void navigate(location, { replace: true });
  useEffect(() => {
    addEventListener("online", retry);
    return () => removeEventListener("online", retry);
  });

  return (
    <EmptyState
      status={t("error.offline.status")}
      heading="h1"
      title={title}
      text={t("error.offline.text")}
    >
      <title>{pageTitle(title)}</title>
      <button type="button" className="button" onClick={retry}>
        {t("error.retry")}
      </button>
    </EmptyState>
  );
}
