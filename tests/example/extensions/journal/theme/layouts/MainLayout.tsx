import { Link } from "devanture/react";
import Original from "devanture/theme/theme/layouts/MainLayout";
import type { ComponentProps } from "react";

export default function MainLayout({ children, ...props }: ComponentProps<typeof Original>) {
  return (
    <Original {...props}>
      {children}
      <p className="section">
        From the journal: <Link to="/caring-for-linen">Caring for linen</Link>
      </p>
    </Original>
  );
}
