import type { ReactNode } from "react";
import { useNavigate } from "react-router";
import Notice from "../../ui/Notice";
import type { PanelProps } from "./panel-props";
import type { LeavingRequest } from "./protocol";
import { useTask } from "./use-task";
import { withUses } from "./with-uses";

export default function MoreActions({
  data,
  state,
  session,
  onClose,
}: PanelProps & { onClose(): void }): ReactNode {
  const task = useTask();
  const navigate = useNavigate();
  const { kind } = data.place;
  const { formerIdentifiers } = state.status;
  const isPublished = state.status.state !== "unpublished";

  function leave(request: LeavingRequest): void {
    task.run(async () => navigate(await session.destination(request)));
  }
  function remove(): void {
    const question = `Delete this ${kind} for good, with all its revisions?`;
    task.run(async () => {
      const uses = await session.usesBrokenBy("delete");
      if (!confirm(withUses(`This ${kind}`, uses, question))) return;
      await navigate(await session.destination({ intent: "delete" }));
    });
  }
  function release(identifier: string): void {
    const question = `Release “${identifier}”? It will no longer lead to this ${kind}, and another may take it.`;
    task.run(async () => {
      const uses = await session.usesBrokenBy({ release: identifier });
      if (!confirm(withUses(`The key “${identifier}”`, uses, question))) return;
      await session.request({ intent: "release", identifier });
    });
  }

  return (
    <div className="admin-stack admin-edit__more">
      {task.problem && <Notice tone="error">{task.problem}</Notice>}
      {formerIdentifiers.length > 0 && (
        <div className="admin-actions">
          <span className="admin-muted">Former keys that still lead here:</span>
          {formerIdentifiers.map((name) => (
            <button
              key={name}
              className="admin-button admin-edit__key"
              onClick={() => release(name)}
            >
              Release {name}
            </button>
          ))}
        </div>
      )}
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
