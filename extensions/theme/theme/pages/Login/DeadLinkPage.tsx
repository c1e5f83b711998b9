import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import EntryLink from "theme/pages/Login/EntryLink";

/** For a reset link that has been used, or has expired. */
export default function DeadLinkPage(): ReactNode {
  const t = useTranslate();
  return (
    <div className="entry">
      <h1>{t("account.reset.dead")}</h1>
      <p>{t("account.reset.dead.text")}</p>
      <Link to="/forgot-password" className="button button--large">
        {t("account.reset.again")}
      </Link>
      <p>
        <EntryLink to="/login">{t("account.logIn")}</EntryLink>
      </p>
    </div>
  );
}
