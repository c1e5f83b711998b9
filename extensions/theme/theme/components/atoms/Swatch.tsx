import type { ReactNode } from "react";

/** A dot of colour. It is decorative: its name must be given beside it. */
export default function Swatch({ color }: { color: string }): ReactNode {
  return <span className="swatch" style={{ backgroundColor: color }} />;
}
