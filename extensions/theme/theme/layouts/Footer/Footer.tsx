import { Restricted, useShop, useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Link from "theme/components/atoms/Typography/Link";
import Logo from "theme/layouts/Logo";
import CategoryLinks from "theme/modules/Category/CategoryLinks";
import Wysiwyg from "theme/modules/Wysiwyg";
import websiteText from "theme/seo/websiteText";
import website from "~/config/website";
import type { CategoryLinkFragment, FooterBlockFragment } from "~/graphql/graphql";

interface FooterProps {
  categories: CategoryLinkFragment[];
  block: FooterBlockFragment | null;
}

const MAX_CATEGORIES = 6;

export default function Footer({ categories, block }: FooterProps): ReactNode {
  const t = useTranslate();
  const { locale, currency } = useShop();
  return (
    <footer className="footer">
      <div className="footer__columns container">
        <div className="footer__brand">
          <Logo />
          <p>{websiteText("defaultDescription", locale)}</p>
        </div>
        {categories.length > 0 && (
          <div>
            <h2>{t("layout.categories")}</h2>
            <CategoryLinks categories={categories.slice(0, MAX_CATEGORIES)} />
          </div>
        )}
        <div>
          <h2>{t("layout.explore")}</h2>
          <ul className="link-list">
            <li>
              <Link to="/search">{t("common.allProducts")}</Link>
            </li>
            <Restricted to="commerce.sortByNewest">
              <li>
                <Link to="/search?sort=newest">{t("home.newest")}</Link>
              </li>
            </Restricted>
          </ul>
        </div>
        {block?.content && (
          <div>
            <h2>{t("layout.information")}</h2>
            <Wysiwyg content={block.content} className="footer__block link-list" />
          </div>
        )}
      </div>
      <div className="footer__legal container">
        <p>© {website.name}</p>
        <p>{t("layout.currency", { currency })}</p>
      </div>
    </footer>
  );
}
