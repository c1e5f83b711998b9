import type { ShopIntl } from "devanture/core";
import { formatMoney } from "../money";
import { messageFor } from "../refusals/answer";
import type { CartLine, CartNotice } from "./backend";
import { titleOf } from "./line";

export function describeNotice(
  intl: ShopIntl,
  line: CartLine,
  notice: CartNotice,
): { code: CartNotice["code"]; message: string; blocking: boolean } {
  const name = titleOf(line);
  if (notice.code !== "PRICE_CHANGED") {
    return { code: notice.code, message: messageFor(intl, { ...notice, name }), blocking: true };
  }
  const from = formatMoney(notice.from, intl.locale);
  const to = formatMoney(line.unitPrice, intl.locale);
  const message = intl.formatMessage({ id: "server.commerce.PRICE_CHANGED" }, { name, from, to });
  return { code: notice.code, message, blocking: false };
}
