import type { ReactNode } from "react";
import BrowseLink from "theme/components/molecules/BrowseLink";
import ErrorPage from "theme/pages/Error/ErrorPage";

export default function NotFound(): ReactNode {
  return <ErrorPage status={404} messages="error.notFound" action={<BrowseLink />} />;
}
