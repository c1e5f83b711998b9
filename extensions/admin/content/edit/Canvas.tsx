import { Suspense, lazy, type ReactNode } from "react";
import { useIsHydrated } from "../../ui/use-is-hydrated";
import type { PanelProps } from "./panel-props";

// The condition keeps the editor out of the server's bundle.
const Editor = import.meta.env.SSR ? undefined : lazy(() => import("../../editor/Editor"));

export default function Canvas({ data, state, session }: PanelProps): ReactNode {
  const loading = <p className="admin-empty">Loading the editor…</p>;
  if (!useIsHydrated() || !Editor) return loading;
  return (
    <Suspense fallback={loading}>
      <Editor
        initialHtml={state.fields.content}
        shopId={data.shopId}
        onChange={(content) => session.change({ content })}
      />
    </Suspense>
  );
}
