import { useState, type ReactNode } from "react";
import Icon from "theme/components/atoms/Icon";

interface FacetGroupProps {
  label: string;
  /** Read once: from then on, the shopper opens and closes it. */
  defaultOpen: boolean;
  children: ReactNode;
}

export default function FacetGroup({ label, defaultOpen, children }: FacetGroupProps): ReactNode {
  const [open] = useState(defaultOpen);
  return (
    <details className="facet" open={open} suppressHydrationWarning>
      <summary>
        {label}
        <Icon name="down" />
      </summary>
      {children}
    </details>
  );
}
