import { Restricted, useIsHydrated, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import EmailField from "theme/components/forms/EmailField";
import Step from "theme/pages/Checkout/Step";
import type { BuyerFragment } from "~/graphql/graphql";

export default function ContactStep({ buyer }: { buyer: BuyerFragment | null }): ReactNode {
  const t = useTranslate();
  const isHydrated = useIsHydrated();
  const logIn = (
    <Restricted to="commerce.accounts">
      <p>
        {t("account.haveOne")}{" "}
        {isHydrated ? (
          <Link to="/login?returnTo=/checkout" preload="intent" className="text-link">
            {t("account.logIn")}
          </Link>
        ) : (
          <>
            {/* Enter presses a form's first button, which must not be the one that leaves. */}
            <input type="submit" name="update" value="totals" hidden />
            <button name="update" value="logIn" className="text-link">
              {t("account.logIn")}
            </button>
          </>
        )}
      </p>
    </Restricted>
  );
  return (
    <Step title={t("checkout.contact")} aside={!buyer && logIn}>
      {buyer ? (
        <p>{t("checkout.loggedInAs", { email: buyer.email })}</p>
      ) : (
        <EmailField hint={t("checkout.email.hint")} />
      )}
    </Step>
  );
}
