import type { ReactNode } from "react";
import { Link } from "react-router";

interface PageHeaderProps {
  /** The window's title too. */
  title: string;
  back?: { to: string; label: string };
  /** The screen's main actions. */
  children?: ReactNode;
}

export default function PageHeader({ title, back, children }: PageHeaderProps): ReactNode {
  return (
    <div className="admin-header">
      <title>{`${title} – Admin`}</title>
      <div>
        {back && (
          <Link className="admin-back" to={back.to}>
            {back.label}
          </Link>
        )}
        <h1>{title}</h1>
      </div>
      {children && <div className="admin-actions">{children}</div>}
    </div>
  );
}
