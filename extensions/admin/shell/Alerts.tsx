import type { ReactNode } from "react";
import type { Alert } from "./alerts.server";

interface AlertsProps {
  alerts: Alert[];
  /** For a screen that needs the whole window. */
  isFolded: boolean;
}

const toneOf = (isWarning: boolean): string =>
  `admin-notice admin-notice--${isWarning ? "warning" : "error"}`;

/** They are on every screen, so they are a landmark, and are not announced each time. */
export default function Alerts({ alerts, isFolded }: AlertsProps): ReactNode {
  if (alerts.length === 0) return null;
  const list = (
    <section className="admin-alerts" aria-label="Problems with the shop">
      {alerts.map(({ advice, isWarning }) => (
        <p key={advice} className={toneOf(isWarning)}>
          {advice}
        </p>
      ))}
    </section>
  );
  if (!isFolded) return list;
  return (
    <details className="admin-alerts-fold">
      <summary className={toneOf(alerts.every(({ isWarning }) => isWarning))}>
        {alerts.length === 1 ? "1 problem" : `${alerts.length} problems`} with the shop
      </summary>
      {list}
    </details>
  );
}
