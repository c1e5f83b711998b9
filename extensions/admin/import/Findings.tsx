import type { FindingGroup } from "devanture/local-store/back-office";
import type { ReactNode } from "react";

const OPEN_UP_TO = 5;

/** With no tone, it lists changes and not problems. */
export default function Findings(props: FindingGroup & { tone?: "error" | "warning" }): ReactNode {
  const { heading, findings, rest, tone } = props;
  return (
    <details className="admin-findings" open={tone === "error" || findings.length <= OPEN_UP_TO}>
      <summary>
        <span className={tone ? `admin-badge admin-badge--${tone}` : "admin-badge"}>{heading}</span>
      </summary>
      <ul>
        {findings.map(({ row, column, message }, index) => (
          <li key={index}>
            {(row || tone) && (
              <span className="admin-muted">
                {[row ? `Row ${row}` : "The file", column].filter(Boolean).join(", ")}
              </span>
            )}
            <span>{message}</span>
          </li>
        ))}
      </ul>
      {rest > 0 && <p className="admin-muted">And {rest.toLocaleString("en")} more.</p>}
    </details>
  );
}
