import type { ReactNode } from "react";
import LogInLink from "../../access/LogInLink";
import Notice from "../../ui/Notice";
import Time from "../../ui/Time";
import type { PanelProps } from "./panel-props";
import type { Task } from "./use-task";

type NoticeProps = PanelProps & { task: Task };

function Failure({ state: { failure, isBackedUp }, session }: NoticeProps): ReactNode {
  if (!failure) return null;
  return (
    <Notice tone="error">
      <span>
        {failure.message} Your changes are not saved{" "}
        {isBackedUp
          ? "yet, but this browser keeps them."
          : "yet, and will be lost if you close this tab."}
      </span>
      {failure.reason === "loggedOut" && <LogInLink />}
      <button className="admin-button" onClick={session.save}>
        Try again
      </button>
    </Notice>
  );
}

function Conflict({ data, state: { conflict }, session, task }: NoticeProps): ReactNode {
  if (!conflict) return null;
  const author = conflict.status.draft?.savedBy;
  const who =
    author === data.email ? "Another tab of yours" : (author ?? "Someone else, or an import,");
  return (
    <Notice tone="error">
      <span>
        {who} changed this {data.place.kind} while you had it open. Choose a version to go on with.
        The other stays in Revisions.
      </span>
      <button className="admin-button" onClick={() => task.run(() => session.settle("mine"))}>
        Keep mine
      </button>
      <button className="admin-button" onClick={() => task.run(() => session.settle("theirs"))}>
        Load theirs
      </button>
    </Notice>
  );
}

function Recovery({ state: { backups }, session, task }: NoticeProps): ReactNode {
  const [backup] = backups;
  if (!backup) return null;
  return (
    <Notice tone="warning">
      <span>
        This browser holds changes from <Time at={backup.at} /> that were never saved.
      </span>
      <button className="admin-button" onClick={() => task.run(() => session.recover(backup))}>
        Recover them
      </button>
      <button className="admin-button" onClick={() => session.forget(backup)}>
        Discard them
      </button>
    </Notice>
  );
}

export default function DraftNotices(props: NoticeProps): ReactNode {
  const { data, state, task } = props;
  const { kind } = data.place;
  const { draft, importedVersion } = state.status;
  return (
    <div className="admin-edit__notices">
      <Failure {...props} />
      <Conflict {...props} />
      <Recovery {...props} />
      {task.problem && <Notice tone="error">{task.problem}</Notice>}
      {state.wasRecreated && (
        <Notice tone="warning">
          Someone deleted this {kind}. Your work is saved as a new draft.
        </Notice>
      )}
      {importedVersion && (
        <Notice tone="warning">
          An import changed this {kind} after this draft was begun. The imported version is in
          Revisions.
        </Notice>
      )}
      {draft && draft.savedBy !== data.email && !state.conflict && (
        <Notice tone="warning">
          <span>
            This is a draft by {draft.savedBy}, last saved on <Time at={draft.savedAt} />. They may
            still be working on it.
          </span>
        </Notice>
      )}
    </div>
  );
}
