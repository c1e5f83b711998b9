import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { codeOf } from "../extension/user-error";
import { fingerprint, wasSavedSince, type BuildInputs } from "./fingerprint";
import { inWorkDir } from "./paths";
import { writeJson } from "./write-file";

// Each build has a folder of its own, so a failed one, or one made while the shop runs, harms none.

interface CurrentBuild {
  name: string;
  inputs: BuildInputs;
  fingerprint: string;
}

const pointer = (root: string): string => inWorkDir(root, "current-build.json");

/** Keeps the folder from being removed while this process lives. */
export function holdBuild(folder: string): void {
  try {
    writeFileSync(path.join(folder, `${process.pid}.pid`), "");
  } catch {
    // On a read-only disk, nothing removes builds either.
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

const isHeld = (folder: string): boolean =>
  readdirSync(folder).some((file) => file.endsWith(".pid") && isAlive(Number.parseInt(file)));

export function createBuildFolder(root: string): string {
  mkdirSync(inWorkDir(root, "builds"), { recursive: true });
  const folder = mkdtempSync(inWorkDir(root, "builds") + path.sep);
  holdBuild(folder);
  return folder;
}

/** Makes it the build that `start` serves, and removes those that no process uses. */
export function publishBuild(
  root: string,
  folder: string,
  inputs: BuildInputs,
  startedAt: number,
): void {
  const current: CurrentBuild = {
    name: path.basename(folder),
    inputs,
    // A file that was saved during the build may not be in it.
    fingerprint: wasSavedSince(startedAt, root, inputs) ? "" : fingerprint(root, inputs),
  };
  writeJson(pointer(root), current);
  for (const name of readdirSync(inWorkDir(root, "builds"))) {
    const other = inWorkDir(root, "builds", name);
    if (!isHeld(other)) rmSync(other, { recursive: true, force: true });
  }
}

function readCurrent(root: string): CurrentBuild & { folder: string } {
  const current: CurrentBuild = JSON.parse(readFileSync(pointer(root), "utf8"));
  return { ...current, folder: inWorkDir(root, "builds", current.name) };
}

export const lastBuild = (root: string): string => readCurrent(root).folder;

/** The last build's folder, unless its sources have changed. */
export function findFreshBuild(root: string): string | undefined {
  try {
    const current = readCurrent(root);
    const isFresh =
      existsSync(current.folder) && fingerprint(root, current.inputs) === current.fingerprint;
    return isFresh ? current.folder : undefined;
  } catch {
    // There is no build, or only one that another version of Devanture described.
    return undefined;
  }
}
