import type { ImportJob } from "devanture/local-store/back-office";
import { useEffect, useState } from "react";
import { JOB_PATH } from "./endpoint";

const AT_WORK_EVERY_MS = 500;
const WAITING_EVERY_MS = 5000;

export function isAtWork({ phase }: ImportJob): boolean {
  return phase === "uploading" || phase === "checking" || phase === "importing";
}

/** Follows the job that the page was loaded with. A request that fails is simply made again. */
export function useLiveJob(loaded: ImportJob | null): ImportJob | null {
  const [heard, setHeard] = useState({ since: loaded, job: loaded });
  const job = heard.since === loaded ? heard.job : loaded;

  useEffect(() => {
    if (!job || !(isAtWork(job) || job.phase === "checked")) return;
    const left = new AbortController();
    async function ask(): Promise<void> {
      const latest: ImportJob | null = await fetch(JOB_PATH, { signal: left.signal })
        .then((response) => response.json())
        .catch(() => job);
      if (!left.signal.aborted) setHeard({ since: loaded, job: latest });
    }
    const timer = setTimeout(ask, isAtWork(job) ? AT_WORK_EVERY_MS : WAITING_EVERY_MS);
    return () => {
      clearTimeout(timer);
      left.abort();
    };
  }, [loaded, heard, job]);

  return job;
}
