import type { ReactNode } from "react";
import ErrorPage from "theme/pages/Error/ErrorPage";
import RetryLink from "theme/pages/Error/RetryLink";

export default function UnexpectedError({ status }: { status: number }): ReactNode {
  return <ErrorPage status={status} messages="error.unexpected" action={<RetryLink />} />;
}
