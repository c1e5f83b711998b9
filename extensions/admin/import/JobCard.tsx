import type { ImportJob } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form } from "react-router";
import Notice from "../ui/Notice";
import SubmitButton from "../ui/SubmitButton";
import Time from "../ui/Time";
import Findings from "./Findings";
import { isAtWork } from "./use-live-job";

const HEADINGS: Record<ImportJob["phase"], (name: string) => string> = {
  uploading: (name) => `Uploading ${name}`,
  checking: (name) => `Checking ${name}`,
  checked: (name) => `${name} is ready to import`,
  importing: (name) => `Importing ${name}`,
  done: (name) => `${name} is imported`,
  failed: (name) => `The import of ${name} did not finish`,
};

const REPLACING = "This removes everything of its kind that the file doesn't name. Go on?";

function stepOf({ progress, stopAsked }: ImportJob): string {
  if (progress?.step === "saving") return "Saving…";
  if (stopAsked) return "Stopping…";
  if (!progress) return "Starting…";
  return `${Math.floor(progress.share * 100)}% read (${progress.done.toLocaleString("en")} rows)`;
}

function Work({ job }: { job: ImportJob }): ReactNode {
  const share = job.progress?.step === "reading" ? job.progress.share : undefined;
  return (
    <>
      <progress aria-label="Progress" value={share} />
      <p className="admin-muted">
        {job.phase === "uploading"
          ? "The file is still arriving."
          : `${stepOf(job)} You may leave this page.`}
      </p>
    </>
  );
}

export default function JobCard({ job }: { job: ImportJob }): ReactNode {
  const { id, name, phase, digest, failure, replace } = job;
  const isChecked = phase === "checked";
  return (
    <section className="admin-card admin-form admin-import">
      <h2 aria-live="polite">{HEADINGS[phase](name)}</h2>
      {(phase === "done" || phase === "failed") && (
        <p className="admin-detail">
          <Time at={new Date(job.heardAt).toISOString()} />
        </p>
      )}
      {isAtWork(job) && <Work job={job} />}
      {failure && <Notice tone={job.stopAsked ? "info" : "error"}>{failure}</Notice>}
      {digest?.errors && (
        <Notice tone="error">
          Nothing was changed. Mend these rows, then upload the file again.
        </Notice>
      )}
      {digest && !digest.errors && (
        <Notice tone={isChecked ? "info" : "success"}>
          {digest.outcome.map((line) => (
            <p key={line}>{line}</p>
          ))}
        </Notice>
      )}
      {digest?.errors && <Findings tone="error" {...digest.errors} />}
      {digest?.changes?.map((group) => (
        <Findings key={group.heading} {...group} />
      ))}
      {digest?.warnings.map((group) => (
        <Findings key={group.heading} tone="warning" {...group} />
      ))}
      {(isChecked || isAtWork(job)) && (
        <Form method="post" className="admin-actions">
          <input type="hidden" name="id" value={id} />
          {isChecked && (
            <SubmitButton name="intent" value="import" confirm={replace ? REPLACING : undefined}>
              Import
            </SubmitButton>
          )}
          <SubmitButton
            name="intent"
            value="stop"
            tone="plain"
            disabled={job.progress?.step === "saving"}
          >
            {isChecked ? "Discard" : "Stop"}
          </SubmitButton>
        </Form>
      )}
    </section>
  );
}
