import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import Footer from "theme/layouts/Footer/Footer";
import Header from "theme/layouts/Header/Header";
import ProgressBar from "theme/layouts/ProgressBar";
import type { FooterBlockFragment, MenuCategoryFragment } from "~/graphql/graphql";

interface MainLayoutProps {
  categories: MenuCategoryFragment[];
  footerBlock: FooterBlockFragment | null;
  children: ReactNode;
}

export default function MainLayout({
  categories,
  footerBlock,
  children,
}: MainLayoutProps): ReactNode {
  const t = useTranslate();
  return (
    <div className="layout">
      <a className="skip-link button" href="#content">
        {t("layout.skip")}
      </a>
      <ProgressBar />
      <Header categories={categories} />
      <main id="content" className="container" tabIndex={-1}>
        {children}
      </main>
      <Footer categories={categories} block={footerBlock} />
    </div>
  );
}
