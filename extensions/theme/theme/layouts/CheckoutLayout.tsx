import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";
import Logo from "theme/layouts/Logo";
import ProgressBar from "theme/layouts/ProgressBar";
import website from "~/config/website";

/** No menu and no search: only the ways back to the shop and to the cart. */
export default function CheckoutLayout({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslate();
  return (
    <div className="layout checkout-layout">
      <ProgressBar />
      <header>
        <div className="container">
          <Logo />
          <Link to="/cart" preload="intent" className="arrow-link">
            <Icon name="bag" />
            {t("layout.cart", { count: 0 })}
          </Link>
        </div>
      </header>
      <main id="content" className="container" tabIndex={-1}>
        {children}
      </main>
      <footer className="container">
        <small>© {website.name}</small>
      </footer>
    </div>
  );
}
