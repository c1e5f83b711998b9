import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import { pageTitle } from "theme/seo/pageMeta";

interface ErrorPageProps {
  status: number;
  /** The prefix of its `title` and `text` messages. */
  messages: string;
  /** The first way out. The home page is always the second. */
  action: ReactNode;
}

export default function ErrorPage({ status, messages, action }: ErrorPageProps): ReactNode {
  const t = useTranslate();
  const title = t(`${messages}.title`);
  return (
    <div className="empty-state error-page">
      <title>{pageTitle(title)}</title>
      <p className="error-page__status">{t("error.status", { status: String(status) })}</p>
      <h1>{title}</h1>
      <p>{t(`${messages}.text`)}</p>
      <div className="actions">
        {action}
        <Link to="/" className="button button--quiet">
          {t("error.home")}
        </Link>
      </div>
    </div>
  );
}
