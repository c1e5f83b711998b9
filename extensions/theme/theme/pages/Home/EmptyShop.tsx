import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import EmptyState from "theme/components/molecules/EmptyState";

export default function EmptyShop({ heading }: { heading?: "h1" | "h2" }): ReactNode {
  const t = useTranslate();
  return (
    <EmptyState
      icon="shop"
      heading={heading}
      title={t("home.empty.title")}
      text={t("home.empty.text")}
    />
  );
}
