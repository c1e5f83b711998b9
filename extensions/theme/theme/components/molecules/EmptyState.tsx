import type { ReactNode } from "react";
import Icon, { type IconName } from "theme/components/atoms/Icon";

interface EmptyStateProps {
  icon: IconName;
  title: string;
  text: string;
  /** `h1` when it is the whole page. */
  heading?: "h1" | "h2";
  /** The ways out: links or buttons. */
  children?: ReactNode;
}

export default function EmptyState({
  icon,
  title,
  text,
  heading: Heading = "h2",
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="empty-state">
      <Icon name={icon} />
      <Heading>{title}</Heading>
      <p>{text}</p>
      {children && <div className="actions">{children}</div>}
    </div>
  );
}
