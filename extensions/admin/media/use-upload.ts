import { useState } from "react";
import { problemOf, send } from "../send";
import { FILES_PATH, MAX_UPLOAD_BYTES, tooLarge } from "./files";

export interface Upload {
  /** While files are being sent, says which. */
  progress: string | null;
  problems: string[];
  start(files: File[]): Promise<void>;
}

/** Sends files one by one, so that one refusal doesn't stop the others. */
export function useUpload(onEnd: (paths: string[], isComplete: boolean) => void): Upload {
  const [progress, setProgress] = useState<string | null>(null);
  const [problems, setProblems] = useState<string[]>([]);

  async function start(files: File[]): Promise<void> {
    const paths: string[] = [];
    const report = (file: File, problem: string): void =>
      setProblems((former) => [...former, `${file.name}: ${problem}`]);
    setProblems([]);
    for (const [index, file] of files.entries()) {
      setProgress(`Uploading ${index + 1} of ${files.length}…`);
      if (file.size > MAX_UPLOAD_BYTES) {
        report(file, tooLarge(file.size));
        continue;
      }
      const url = `${FILES_PATH}?${new URLSearchParams({ name: file.name })}`;
      await send<{ path: string }>(url, { method: "POST", body: file }).then(
        ({ path }) => paths.push(path),
        (error) => report(file, problemOf(error)),
      );
    }
    setProgress(null);
    onEnd(paths, paths.length === files.length);
  }

  return { progress, problems, start };
}
