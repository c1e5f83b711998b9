import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import EmptyState from "theme/components/molecules/EmptyState";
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
    <EmptyState
      status={t("error.status", { status: String(status) })}
      heading="h1"
      title={title}
      text={t(`${messages}.text`)}
    >
      <title>{pageTitle(title)}</title>
      {action}
      <Link to="/" className="button button--quiet">
        {t("error.home")}
      </Link>
    </EmptyState>
  );
}
