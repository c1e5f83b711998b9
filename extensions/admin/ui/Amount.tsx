import { formatMoney, type Money } from "devanture/commerce/money";
import type { ReactNode } from "react";

export default function Amount(money: Money): ReactNode {
  return formatMoney(money, "en");
}
