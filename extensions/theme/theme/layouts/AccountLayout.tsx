import { usePermissions, useTranslate } from "devanture/react";
import { useEffect, useRef, type ReactNode } from "react";
import { useLocation, useRevalidator } from "react-router";
import Link from "theme/components/atoms/Typography/Link";
import Form from "theme/components/forms/Form";
import useOnReturn from "theme/navigation/useOnReturn";
import type { ProfileFragment } from "~/graphql/graphql";

const PAGES = [
  { path: "/user", label: "account.profile", needs: "commerce.accounts" },
  { path: "/user/orders", label: "account.orders", needs: "commerce.checkout" },
  { path: "/user/addresses", label: "account.addresses", needs: "commerce.accounts" },
  { path: "/user/wishlist", label: "account.wishlist", needs: "commerce.wishlist" },
];

interface AccountLayoutProps {
  profile: ProfileFragment;
  children: ReactNode;
}

export default function AccountLayout({ profile, children }: AccountLayoutProps): ReactNode {
  const t = useTranslate();
  const { isAllowedTo } = usePermissions();
  const { pathname } = useLocation();
  const current = PAGES.findLast(({ path }) => pathname.startsWith(path));
  const { revalidate } = useRevalidator();
  const isTypingAddress = useRef(false);
  useEffect(() => {
    if (!pathname.startsWith("/user/addresses/")) return undefined;
    const onInput = (): void => void (isTypingAddress.current = true);
    document.addEventListener("input", onInput);
    return () => {
      document.removeEventListener("input", onInput);
      isTypingAddress.current = false;
    };
  }, [pathname]);
  // The shopper may have logged out in another tab. A typed address stays, since Save keeps it.
  useOnReturn(() => isTypingAddress.current || revalidate());

  return (
    <div className="account">
      <div className="account__side">
        <p className="account__name">
          {profile.firstName} {profile.lastName} <small>{profile.email}</small>
        </p>
        <nav aria-label={t("layout.account")}>
          {PAGES.filter(({ needs }) => isAllowedTo(needs)).map((page) => (
            <Link key={page.path} to={page.path} aria-current={page === current || undefined}>
              {t(page.label)}
            </Link>
          ))}
        </nav>
        <Form intent="logOut" action="/login" className="account__log-out">
          <button className="text-button">{t("account.logOut")}</button>
        </Form>
      </div>
      <div className="account__page">{children}</div>
    </div>
  );
}
