import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import type { Availability } from "theme/modules/Product/selection";

export default function Stock({ availability }: { availability: Availability }): ReactNode {
  const t = useTranslate();
  return (
    <span className="stock" data-availability={availability}>
      {t(`product.${availability}`)}
    </span>
  );
}
