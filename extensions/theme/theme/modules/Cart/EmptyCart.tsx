import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import BrowseLink from "theme/components/molecules/BrowseLink";
import EmptyState from "theme/components/molecules/EmptyState";

export default function EmptyCart({ heading }: { heading?: "h1" }): ReactNode {
  const t = useTranslate();
  return (
    <EmptyState icon="bag" heading={heading} title={t("cart.empty")} text={t("cart.empty.text")}>
      <BrowseLink />
    </EmptyState>
  );
}
