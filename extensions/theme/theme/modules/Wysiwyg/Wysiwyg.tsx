import type { ReactNode } from "react";

interface WysiwygProps {
  content: { childNodes?: unknown } | null | undefined;
  /** For content at the top of a page: its first image loads before the others. */
  priority?: boolean;
  className?: string;
}

export default function Wysiwyg({ content, className }: WysiwygProps): ReactNode {
  const nodes = content?.childNodes;
  return Array.isArray(nodes) ? <div className={className}>{nodes.join(" ")}</div> : null;
}
