import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { codeOf, UserError } from "../../extension/user-error";
import { isMediaPath, requireMediaPath, type MediaFile, type MediaStore } from "./media-store";

const ABSENT = new Set<unknown>(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"]);

export function ignoreAbsence(error: unknown): undefined {
  if (ABSENT.has(codeOf(error))) return undefined;
  throw error;
}

export function openFolderStore(root: string): MediaStore {
  /** Undefined if nothing is there, or if a link leads out of the folder. */
  async function resolveLinks(file: string): Promise<string | undefined> {
    const real = await fs.realpath(file).catch(ignoreAbsence);
    if (real === undefined) return undefined;
    const realRoot = path.join(await fs.realpath(root), path.sep);
    return path.join(real, path.sep).startsWith(realRoot) ? real : undefined;
  }

  async function find(name: string): Promise<MediaFile | undefined> {
    const file = isMediaPath(name) && (await resolveLinks(path.join(root, name)));
    const stats = file ? await fs.stat(file).catch(ignoreAbsence) : undefined;
    return stats?.isFile() ? { path: name, size: stats.size, modifiedAt: stats.mtime } : undefined;
  }

  /** One level at a time, so that nothing is made beyond a link that leads out. */
  async function makeFolder(name: string): Promise<string> {
    await fs.mkdir(root, { recursive: true });
    let folder = root;
    for (const part of name.split("/")) {
      folder = path.join(folder, part);
      if (!(await fs.lstat(folder).catch(ignoreAbsence))) {
        await fs.mkdir(folder, { recursive: true });
      } else if (!(await resolveLinks(folder))) {
        throw new UserError(`${folder} is a link that leads out of the media folder.`);
      }
    }
    return folder;
  }

  async function* walk(folder: string): AsyncGenerator<MediaFile> {
    const entries = await fs
      .readdir(path.join(root, folder), { withFileTypes: true })
      .catch(ignoreAbsence);
    const shown = entries?.filter(({ name }) => isMediaPath(name)) ?? [];
    for (const entry of shown) {
      const name = path.posix.join(folder, entry.name);
      const file = entry.isDirectory() ? undefined : await find(name);
      if (file) yield file;
      else if (entry.isDirectory()) yield* walk(name);
    }
  }

  return {
    find,
    async put(name, content) {
      const folder = await makeFolder(path.posix.dirname(requireMediaPath(name)));
      const draft = path.join(folder, `.${randomUUID()}.part`);
      try {
        await fs.writeFile(draft, content instanceof Blob ? content.stream() : content);
        await fs.rename(draft, path.join(root, name));
      } catch (error) {
        await fs.rm(draft, { force: true }).catch(ignoreAbsence);
        throw error;
      }
    },
    async read(name, range) {
      if (!(await find(name))) return undefined;
      const handle = await fs.open(path.join(root, name)).catch(ignoreAbsence);
      return handle?.createReadStream(range);
    },
    list: (folder = "") => walk(folder && requireMediaPath(folder.replace(/\/$/, ""))),
    async delete(name) {
      if (await find(requireMediaPath(name))) await fs.rm(path.join(root, name), { force: true });
    },
  };
}
