import { useTranslate } from "devanture/react";
import type { ReactNode } from "react";
import type { OrderHeadingFragment } from "~/graphql/graphql";

export default function OrderStatus({ status }: Pick<OrderHeadingFragment, "status">): ReactNode {
  const t = useTranslate();
  return (
    <span className="tag" data-status={status}>
      {t(`order.status.${status}`)}
    </span>
  );
}
