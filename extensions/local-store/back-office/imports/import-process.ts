import { fork } from "node:child_process";
import { once } from "node:events";
import type { GlobalServices } from "devanture/core";
import { kindByName } from "../../import/content/columns";
import type { ImportMessage } from "../../import/for-parent";
import type { Progress } from "../../import/report/progress";
import { interruption, type ImportJob } from "./job";
import { reword, rewordDigest } from "./reword";

const LOGGED_CHARACTERS = 4000;

export interface ImportRun {
  /** The script that is the `devanture` command. */
  bin: string;
  file: string;
  job: ImportJob;
  dryRun: boolean;
  signal: AbortSignal;
  logger: GlobalServices["logger"];
  onProgress(progress: Progress): void;
}

function argumentsOf({ file, job, dryRun }: ImportRun): string[] {
  const flags = [
    `--as=${kindByName(job.name)}`,
    dryRun && "--dry-run",
    job.replace && "--replace",
    // A merchant replaces in order to remove products, and restores only when they say so.
    `--merge=${job.merge ?? "strict"}`,
    job.decimal && `--decimal=${job.decimal}`,
    job.dateOrder && `--date-order=${job.dateOrder}`,
    job.encoding && `--encoding=${job.encoding}`,
  ];
  return ["import", ...flags.flatMap((flag) => flag || []), file];
}

/** Runs the command itself, in a process of its own, so that the server goes on answering. */
export async function runImportProcess(
  run: ImportRun,
): Promise<Pick<ImportJob, "digest" | "failure">> {
  const { file, job, signal } = run;
  const child = fork(run.bin, argumentsOf(run), {
    env: { ...process.env, DEVANTURE_IMPORT_FOR_PARENT: "1" },
    execArgv: [],
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });
  const kill = (): boolean => child.kill("SIGKILL");
  signal.addEventListener("abort", kill);
  if (signal.aborted) kill();

  const heard: { last?: ImportMessage; stderr: string } = { stderr: "" };
  child.stderr?.on("data", (text) => {
    heard.stderr = `${heard.stderr}${text}`.slice(-LOGGED_CHARACTERS);
  });
  child.on("message", (message: ImportMessage) => {
    heard.last = message;
    if ("progress" in message) run.onProgress(message.progress);
  });
  const [code, endedBy] = await once(child, "close");
  signal.removeEventListener("abort", kill);

  const { last, stderr } = heard;
  if (last && "digest" in last) return { digest: rewordDigest(last.digest) };
  if (last && "refusal" in last) {
    return { failure: reword(last.refusal).replaceAll(file, () => job.name) };
  }
  const wasSaving = last?.progress.step === "saving";
  if (signal.aborted) return { failure: interruption("The import was stopped.", wasSaving) };
  run.logger.error({ code, signal: endedBy, stderr }, "An import ended with no report");
  const cause = endedBy
    ? "The import was killed, as happens when the server runs out of memory."
    : "The import failed, and the server's log says why.";
  return { failure: interruption(cause, wasSaving) };
}
