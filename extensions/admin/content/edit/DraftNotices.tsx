import type { ReactNode } from "react";
import { Link } from "react-router";
import LogInLink from "../../access/LogInLink";
import Notice from "../../ui/Notice";
import Time from "../../ui/Time";
import { editPathOf } from "../kinds";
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

function Conflict({ data, state, session, task }: NoticeProps): ReactNode {
  const { conflict, isRecovering } = state;
  if (!conflict) return null;
  const { kind } = data.place;
  const author = conflict.status.draft?.savedBy;
  const who =
    author === data.email ? "Another tab of yours" : (author ?? "Someone else, or an import,");
  return (
    <Notice tone="error">
      <span>
        {isRecovering
          ? `This ${kind} was saved again after the changes that you recovered.`
          : `${who} changed this ${kind} while you had it open.`}{" "}
        Choose a version to go on with. The other stays in Revisions.
      </span>
      <button className="admin-button" onClick={() => task.run(() => session.settle("mine"))}>
        {isRecovering ? "Keep the recovered one" : "Keep mine"}
      </button>
      <button className="admin-button" onClick={() => task.run(() => session.settle("theirs"))}>
        {isRecovering ? "Load the saved one" : "Load theirs"}
      </button>
    </Notice>
  );
}

function OtherVersions({ data: { place, scope, otherVersions } }: NoticeProps): ReactNode {
  if (otherVersions.length === 0) return null;
  return (
    <Notice>
      <span>
        {place.storeView
          ? `This version is for ${scope} alone. Other shops show:`
          : `Changes here don’t reach a shop that has its own version of this ${place.kind}:`}
      </span>
      {otherVersions.map((version) => (
        <Link key={version.id} to={editPathOf(version.kind, version.id)}>
          {place.storeView ? version.title : version.scope}
          {!version.isPublished && ", not yet published"}
        </Link>
      ))}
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
      <OtherVersions {...props} />
    </div>
  );
}
