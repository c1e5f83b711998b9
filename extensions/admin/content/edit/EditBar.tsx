import type { ReactNode } from "react";
import { Link } from "react-router";
import { KINDS } from "../kinds";
import StateBadges from "../StateBadges";
import type { DraftState } from "./draft-state";
import { openPreview } from "./open-preview";
import type { PanelProps } from "./panel-props";
import type { Task } from "./use-task";
import { withUses } from "./with-uses";

export type PanelName = "settings" | "revisions";

interface EditBarProps extends PanelProps {
  task: Task;
  onOpen(panel: PanelName): void;
}

function savingOf({ isUnsaved, failure, conflict, status }: DraftState): string {
  if (failure || conflict) return "Not saved";
  if (isUnsaved) return "Saving…";
  return status.draft ? "Draft saved" : "";
}

export default function EditBar({ data, state, session, task, onOpen }: EditBarProps): ReactNode {
  const { kind } = data.place;
  const { status } = state;
  const title = state.fields.title.trim() || "Untitled";
  const hasChanges = state.isUnsaved || !!status.draft;

  async function publish(): Promise<void> {
    const uses = await session.usesBrokenBy("publish");
    const change = session.getState().fields.enabled ? "Change its key" : "Disable it";
    if (uses.length > 0 && !confirm(withUses(`This ${kind}`, uses, `${change} anyway?`))) return;
    if ((await session.request({ intent: "publish" })) !== "outdated") return;
    const replaces = session.getState().status.importedVersion ?? undefined;
    const question = `An import changed this ${kind} after your draft was begun. Replace what it brought? That version stays in Revisions.`;
    if (confirm(question)) await session.request({ intent: "publish", replaces });
  }

  return (
    <header className="admin-edit__bar">
      <title>{`${title} – Admin`}</title>
      <Link className="admin-back" to={KINDS[kind].path}>
        {KINDS[kind].plural}
      </Link>
      <h1>{title}</h1>
      <div className="admin-edit__status" aria-live="polite">
        <span className="admin-muted">{data.scope}</span>
        <StateBadges state={status.state} hasDraft={!!status.draft} />
        <span className="admin-muted">{savingOf(state)}</span>
      </div>
      <div className="admin-actions">
        <button className="admin-button" onClick={() => onOpen("settings")}>
          Settings
        </button>
        <button className="admin-button" onClick={() => onOpen("revisions")}>
          Revisions
        </button>
        {status.url && !hasChanges ? (
          <a className="admin-button" href={status.url} target="_blank" rel="noreferrer">
            View
          </a>
        ) : (
          <button
            className="admin-button"
            onClick={() => task.run(() => openPreview({ data, session }))}
          >
            Preview
          </button>
        )}
        <button
          className="admin-button admin-button--primary"
          aria-disabled={!hasChanges || task.isRunning || undefined}
          onClick={() => hasChanges && task.run(publish)}
        >
          Publish
        </button>
      </div>
    </header>
  );
}
