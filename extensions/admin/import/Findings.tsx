import type { FindingGroup } from "devanture/local-store/back-office";
import type { ReactNode } from "react";

const OPEN_UP_TO = 5;

export default function Findings(props: FindingGroup & { tone: "error" | "warning" }): ReactNode {
  const { heading, findings, rest, tone } = props;
  return (
    <details className="admin-findings" open={tone === "error" || findings.length <= OPEN_UP_TO}>
      <summary>
        <span className={`admin-badge admin-badge--${tone}`}>{heading}</span>
      </summary>
      <ul>
        {findings.map(({ row, column, message }, index) => (
          <li key={index}>
            <span className="admin-muted">
              {[row ? `Row ${row}` : "The file", column].filter(Boolean).join(", ")}
            </span>
            <span>{message}</span>
          </li>
        ))}
      </ul>
      {rest > 0 && <p className="admin-muted">And {rest.toLocaleString("en")} more.</p>}
    </details>
  );
}
