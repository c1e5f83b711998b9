import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { codeOf } from "../extension/user-error";
import { HealthProblem } from "./health";

const MB = 1_000_000;
const NO_ROOM = new Set<unknown>(["ENOSPC", "EDQUOT"]);

export interface Folder {
  path: string;
  /** What the merchant calls it: "The shop's disk". */
  disk: string;
  /** What can't be saved without it: "Uploads". */
  holds: string;
  /** False if a shop may well run with it read-only, which is then only a warning. */
  mustBeWritable: boolean;
}

/** Free space says nothing of a quota, of a lack of inodes, or of a disk that became read-only. */
async function tryWriting(folder: string): Promise<void> {
  const file = path.join(folder, `.health-${randomUUID()}`);
  try {
    await fs.writeFile(file, "ok");
  } finally {
    await fs.rm(file, { force: true });
  }
}

/** Throws a `HealthProblem` if the folder's disk is full, nearly full, or can't be written. */
export async function checkDisk(folder: Folder): Promise<void> {
  const { disk, holds, mustBeWritable } = folder;
  const advice = "Ask whoever runs the shop's server to free some space, or to add some.";
  const full = `${disk} is full. ${holds} can't be saved. ${advice}`;
  try {
    await fs.mkdir(folder.path, { recursive: true });
    await tryWriting(folder.path);
  } catch (cause) {
    if (NO_ROOM.has(codeOf(cause))) throw new HealthProblem(full, { cause });
    throw new HealthProblem(
      `${disk} can't be written. ${holds} can't be saved. Ask whoever runs the shop's server to ` +
        "check the disk and the folder's permissions.",
      { cause, isWarning: !mustBeWritable },
    );
  }

  const { bavail, blocks, bsize } = await fs.statfs(folder.path);
  const [free, size] = [bavail * bsize, blocks * bsize];
  if (free < Math.min(10 * MB, size / 50)) throw new HealthProblem(full);
  if (free < Math.min(1000 * MB, size / 10)) {
    const left = `${disk} is nearly full: ${Math.ceil(free / MB)} MB are left.`;
    throw new HealthProblem(`${left} ${advice}`, { isWarning: true });
  }
}
