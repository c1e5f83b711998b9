import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import Notice from "../../ui/Notice";
import type { PanelProps } from "./panel-props";
import type { LeavingRequest } from "./protocol";
import { useTask } from "./use-task";

export default function MoreActions({
  data,
  state,
  session,
  onClose,
}: PanelProps & { onClose(): void }): ReactNode {
  const task = useTask();
  const navigate = useNavigate();
  const { kind } = data.place;
  const isPublished = state.status.state !== "unpublished";

  function leave(request: LeavingRequest): void {
    task.run(async () => navigate(await session.destination(request)));
  }
  function remove(): void {
    const question = `Delete this ${kind} for good, with all its revisions?`;
    if (confirm(question)) leave({ intent: "delete" });
  }

  return (
    <div className="admin-stack admin-edit__more">
      {task.problem && <Notice tone="error">{task.problem}</Notice>}
      {isPublished && data.otherShops && (
        <div className="admin-actions">
          <span className="admin-muted">Edit a version for one shop:</span>
          {Object.entries(data.otherShops).map(([id, label]) => (
            <button
              key={id}
              className="admin-button"
              onClick={() => leave({ intent: "translate", shopId: id })}
            >
              {label}
            </button>
          ))}
        </div>
      )}
      <div className="admin-actions">
        {isPublished && state.status.draft && (
          <button
            className="admin-button"
            onClick={() => task.run(() => session.request({ intent: "discard" }).then(onClose))}
          >
            Discard the draft
          </button>
        )}
        <button className="admin-button admin-button--danger" onClick={remove}>
          Delete this {kind}
        </button>
      </div>
    </div>
  );
}
