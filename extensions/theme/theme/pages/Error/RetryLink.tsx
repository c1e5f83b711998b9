import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import { useHref, useLocation } from "react-router";

/** Loads the whole page again, since the failure may have left the script in a bad state. */
export default function RetryLink(): ReactNode {
  const t = useTranslate();
  const { pathname, search } = useLocation();
  const href = useHref({ pathname, search });
  return (
    <a href={href} className="button">
      {t("error.retry")}
    </a>
  );
}
