import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import Notice from "theme/components/molecules/Notice";

export default function LoginEnded(): ReactNode {
  const t = useTranslate();
  return (
    <Notice tone="warning">
      {t("cart.loginEnded")}
      <Link to="/login?returnTo=/checkout" className="text-link">
        {t("cart.logInAgain")}
      </Link>
    </Notice>
  );
}
