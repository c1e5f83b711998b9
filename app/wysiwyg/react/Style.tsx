import type { ReactNode } from "react";
import { useInstance } from "./contexts";

export interface StyleProps {
  /** Each one in the CSS is replaced by the id of the nearest `<Wysiwyg>`. */
  rootSelector?: string;
  children: string;
}

/** The CSS is used as it is given: it is for a component's own rules, not for an author's. */
export function Style({ rootSelector, children }: StyleProps): ReactNode {
  const { id } = useInstance();
  return <style>{rootSelector ? children.replaceAll(rootSelector, `#${id}`) : children}</style>;
}
