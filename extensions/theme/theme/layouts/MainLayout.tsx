import { useTranslate } from "devanture/react";
import { useMemo, type ReactNode } from "react";
import Footer from "theme/layouts/Footer/Footer";
import Header from "theme/layouts/Header/Header";
import ProgressBar from "theme/layouts/ProgressBar";
import ArrivalNotice from "theme/modules/OtherCarts/ArrivalNotice";
import useUnchanged from "theme/navigation/useUnchanged";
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
  // Each navigation brings the menu's data again.
  const frame = useUnchanged({ categories, footerBlock });
  const header = useMemo(() => <Header categories={frame.categories} />, [frame]);
  const footer = useMemo(
    () => <Footer categories={frame.categories} block={frame.footerBlock} />,
    [frame],
  );
  return (
    <div className="layout">
      <a className="skip-link button" href="#content">
        {t("layout.skip")}
      </a>
      <ProgressBar />
      {header}
      <main id="content" className="container" tabIndex={-1}>
        <ArrivalNotice />
        {children}
      </main>
      {footer}
    </div>
  );
}
