import type { ReactNode } from "react";
import type { PanelProps } from "./panel-props";

export default function Canvas({ state, session }: PanelProps): ReactNode {
  return (
    <textarea
      className="admin-input"
      style={{ height: "100%" }}
      aria-label="Content"
      value={state.fields.content}
      onChange={({ target }) => session.change({ content: target.value })}
    />
  );
}
