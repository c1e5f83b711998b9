import { useIsHydrated } from "devanture/react";
import { Component, Suspense, lazy, type ReactNode } from "react";
import { TextArea } from "../../ui/Field";
import Notice from "../../ui/Notice";
import type { PanelProps } from "./panel-props";

// The condition keeps the editor out of the server's bundle.
const Editor = import.meta.env.SSR ? undefined : lazy(() => import("../../editor/Editor"));

class Boundary extends Component<{ fallback: ReactNode; children: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.fallback : this.props.children;
  }
}

/** If the editor fails to load or to run, saving goes on, and the content stays within reach. */
export default function Canvas({ data, state, session }: PanelProps): ReactNode {
  const loading = <p className="admin-empty">Loading the editor…</p>;
  if (!useIsHydrated() || !Editor) return loading;

  const { content } = state.fields;
  const change = (html: string): void => session.change({ content: html });
  const plain = (
    <div className="admin-stack admin-edit__plain">
      <Notice tone="warning">
        The visual editor stopped working. Reload the page to try it again, or edit the HTML here.
      </Notice>
      <TextArea
        label="Content"
        rows={20}
        value={content}
        onChange={({ target }) => change(target.value)}
      />
    </div>
  );
  return (
    <Boundary fallback={plain}>
      <Suspense fallback={loading}>
        <Editor initialHtml={content} shopId={data.shopId} onChange={change} />
      </Suspense>
    </Boundary>
  );
}
