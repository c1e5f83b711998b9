import type { ListedContent } from "devanture/local-store/back-office";
import type { ReactNode } from "react";

export default function StateBadges({
  state,
  hasDraft,
}: Pick<ListedContent, "state" | "hasDraft">): ReactNode {
  if (state === "unpublished")
    return <span className="admin-badge admin-badge--warning">Draft</span>;
  return (
    <>
      {state === "published" ? (
        <span className="admin-badge admin-badge--success">Published</span>
      ) : (
        <span className="admin-badge">Disabled</span>
      )}{" "}
      {hasDraft && <span className="admin-badge admin-badge--warning">Unpublished changes</span>}
    </>
  );
}
