import type { ReactNode } from "react";
import Icon, { type IconName } from "theme/components/atoms/Icon";

interface EmptyStateProps {
  /** What stands above the title: an icon, or an error's status. */
  icon?: IconName;
  status?: string;
  title: string;
  text: string;
  /** `h1` when it is the whole page. */
  heading?: "h1" | "h2";
  /** The ways out: links or buttons. */
  children?: ReactNode;
}

export default function EmptyState({
  icon,
  status,
  title,
  text,
  heading: Heading = "h2",
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className={status ? "empty-state error-page" : "empty-state"}>
      {icon && <Icon name={icon} />}
      {status && <p className="error-page__status">{status}</p>}
      <Heading>{title}</Heading>
      <p>{text}</p>
      {children && <div className="actions">{children}</div>}
    </div>
  );
}
