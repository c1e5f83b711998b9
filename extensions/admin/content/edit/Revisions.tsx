import type { ListedRevision } from "devanture/local-store/back-office";
import { useEffect, useState, type ReactNode } from "react";
import { problemOf, send } from "../../send";
import Dialog from "../../ui/Dialog";
import Notice from "../../ui/Notice";
import Time from "../../ui/Time";
import { openPreview } from "./open-preview";
import type { PanelProps } from "./panel-props";
import { endpointOf } from "./protocol";
import { useTask } from "./use-task";

const ORIGINS = { imported: "Imported", published: "Published by", draft: "Draft by" };

export default function Revisions({
  data,
  state,
  session,
  onClose,
}: PanelProps & { onClose(): void }): ReactNode {
  const { id } = data.place;
  const task = useTask();
  const [loaded, setLoaded] = useState<{ revisions?: ListedRevision[]; problem?: string }>({});
  useEffect(() => {
    void session
      .save()
      .then(() => send<ListedRevision[]>(endpointOf(id)))
      .then(
        (revisions) => setLoaded({ revisions }),
        (error) => setLoaded({ problem: problemOf(error) }),
      );
  }, [id, session]);

  const problem = task.problem ?? loaded.problem;
  const restore = (number: number): void =>
    task.run(() => session.request({ intent: "restore", number }).then(onClose));

  return (
    <Dialog title="Revisions" onClose={onClose}>
      <div className="admin-stack">
        <p className="admin-muted">
          {loaded.revisions?.length === 0
            ? "There is none yet. Publishing makes one."
            : "A restored revision becomes the draft, for you to check and publish."}
        </p>
        {problem && <Notice tone="error">{problem}</Notice>}
        <ol className="admin-revisions">
          {loaded.revisions?.map(
            ({ number, origin, author, savedAt, title, version, isLive, isCurrent }) => (
              <li key={number}>
                <div>
                  <strong>
                    {number}. {title}
                  </strong>{" "}
                  {isLive && <span className="admin-badge admin-badge--success">Live</span>}
                  <p className="admin-muted">
                    {ORIGINS[origin]} {author} on <Time at={savedAt} />
                  </p>
                </div>
                <div className="admin-actions">
                  <button
                    className="admin-button"
                    aria-label={`Preview revision ${number}`}
                    onClick={() => task.run(() => openPreview({ data, session }, number))}
                  >
                    Preview
                  </button>
                  {isCurrent && version === state.status.version ? (
                    <span className="admin-badge">Current</span>
                  ) : (
                    <button
                      className="admin-button"
                      aria-label={`Restore revision ${number}`}
                      onClick={() => restore(number)}
                    >
                      Restore
                    </button>
                  )}
                </div>
              </li>
            ),
          )}
        </ol>
      </div>
    </Dialog>
  );
}
