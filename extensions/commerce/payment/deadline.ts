import type { PaymentDeadline } from "../checkout/backend";

/** "March 5, 2027 at 2:30 PM UTC". */
export function formatDeadline({ at, timeZone }: PaymentDeadline, locale: string): string {
  return new Date(at).toLocaleString(locale, {
    year: "numeric",
    month: "long",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    timeZone,
    timeZoneName: "short",
  });
}
