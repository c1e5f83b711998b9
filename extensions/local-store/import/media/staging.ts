import { constants } from "node:fs";
import fs from "node:fs/promises";
import path from "node:path";
import { messageOf, UserError } from "devanture/core";
import pLimit from "p-limit";
import { convert, needsConverting } from "./convert";

/** Hidden, so never served, and inside the media root, so that a move out of it can't be partial. */
const PREFIX = ".import-";
const ABANDONED_AFTER_MS = 24 * 3600 * 1000;

/**
 * The bytes to store, or the path of the file that holds them. Undefined if the target has them:
 * leaving an identical file alone keeps its resized copies valid.
 */
async function changeOf(source: string, target: string): Promise<Buffer | string | undefined> {
  const stats = await fs.stat(target).catch(() => undefined);
  if (stats?.isDirectory()) throw new Error("a folder has its name");
  if (await needsConverting(source)) return convert(source, stats && (await fs.readFile(target)));
  if (stats?.size !== (await fs.stat(source)).size) return source;
  return (await fs.readFile(source)).equals(await fs.readFile(target)) ? undefined : source;
}

/** Makes sure that a folder can be made and written to, and that no link takes it out of the root. */
async function requireWritable(root: string, folder: string): Promise<void> {
  if (!(await fs.lstat(folder).catch(() => undefined))) {
    return requireWritable(root, path.dirname(folder));
  }
  if (!path.join(await fs.realpath(folder), path.sep).startsWith(path.join(root, path.sep))) {
    throw new Error(`${folder} is a link that leads out of the media folder`);
  }
  if (!(await fs.stat(folder)).isDirectory()) throw new Error(`${folder} is not a folder`);
  await fs.access(folder, constants.W_OK);
}

/** Removes what an import that was killed left behind. */
async function sweep(root: string): Promise<void> {
  for (const name of await fs.readdir(root)) {
    if (!name.startsWith(PREFIX)) continue;
    const stats = await fs.stat(path.join(root, name)).catch(() => undefined);
    if (!stats || Date.now() - stats.mtimeMs < ABANDONED_AFTER_MS) continue;
    await fs.rm(path.join(root, name), { recursive: true, force: true });
  }
}

/** Starts no other after a failure, and ends only once none is under way. */
export async function copyEach(
  copies: Map<string, string>,
  atOnce: number,
  onFile: (done: number) => void,
  copy: (name: string, source: string) => Promise<void>,
): Promise<void> {
  let done = 0;
  let failure: UserError | undefined;
  await pLimit(atOnce).map(copies, async ([name, source]) => {
    if (failure) return;
    await copy(name, source).catch((error: unknown) => {
      const cause = messageOf(error).replace(/\.$/, "");
      failure ??= new UserError(`${name} can't be copied, so nothing was changed: ${cause}.`);
    });
    onFile(++done);
  });
  if (failure) throw failure;
}

/**
 * Copies files in two steps. `prepare` does all that can fail, out of the shop's sight, before the
 * database commits. `publish` then only moves them into place.
 */
export class MediaStaging {
  readonly #root: string;
  readonly #staged: string[] = [];
  #folder = "";

  constructor(mediaRoot: string) {
    this.#root = mediaRoot;
  }

  async prepare(copies: Map<string, string>, onFile: (done: number) => void): Promise<void> {
    if (copies.size === 0) return;
    await fs.mkdir(this.#root, { recursive: true });
    const root = await fs.realpath(this.#root);
    await sweep(root);
    this.#folder = await fs.mkdtemp(path.join(root, PREFIX));

    await copyEach(copies, 4, onFile, (name, source) => this.#stage(root, name, source));
  }

  async #stage(root: string, name: string, source: string): Promise<void> {
    const target = path.join(root, name);
    const change = await changeOf(source, target);
    if (!change) return;
    await requireWritable(root, path.dirname(target));
    const staged = path.join(this.#folder, name);
    await fs.mkdir(path.dirname(staged), { recursive: true });
    if (typeof change === "string") await fs.copyFile(change, staged, constants.COPYFILE_FICLONE);
    else await fs.writeFile(staged, change);
    await fs.chmod(staged, 0o644);
    this.#staged.push(name);
  }

  /** Returns how many files are new or changed. */
  async publish(): Promise<number> {
    for (const folder of new Set(this.#staged.map((name) => path.dirname(name)))) {
      await fs.mkdir(path.join(this.#root, folder), { recursive: true });
    }
    for (const name of this.#staged) {
      await fs.rename(path.join(this.#folder, name), path.join(this.#root, name));
    }
    return this.#staged.length;
  }

  async discard(): Promise<void> {
    if (this.#folder) await fs.rm(this.#folder, { recursive: true, force: true });
  }
}
