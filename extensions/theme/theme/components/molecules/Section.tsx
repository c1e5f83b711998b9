import type { ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";
import Link from "theme/components/atoms/Typography/Link";

interface SectionProps {
  title: string;
  more?: { to: string; label: string };
  children: ReactNode;
}

export default function Section({ title, more, children }: SectionProps): ReactNode {
  return (
    <section className="section">
      <div className="section__header">
        <h2>{title}</h2>
        {more && (
          <Link to={more.to} className="arrow-link">
            {more.label}
            <Icon name="arrow" />
          </Link>
        )}
      </div>
      {children}
    </section>
  );
}
