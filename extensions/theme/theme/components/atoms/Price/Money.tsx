import { formatMoney } from "devanture/commerce/money";
import { useShop } from "devanture/react";
import type { ReactNode } from "react";
import type { MoneyFragment } from "~/graphql/graphql";

export default function Money({ value }: { value: MoneyFragment }): ReactNode {
  return <span className="money">{formatMoney(value, useShop().locale)}</span>;
}
