import { readdirSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { UserError } from "devanture/core";
import type { MediaName } from "./paths";

/** The real path of a plain file in a folder. A link that leads out of the folder finds nothing. */
export function fileIn(realFolder: string, name: string): string | undefined {
  const file = path.join(realFolder, name);
  try {
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return undefined;
    const real = realpathSync.native(file);
    return real.startsWith(path.join(realFolder, path.sep)) ? real : undefined;
  } catch {
    // The name is too long, runs through a file or a loop of links, or may not be read.
    return undefined;
  }
}

const looseName = (name: string): string => name.normalize().toLowerCase();

/** A folder's names by their loose form. Two that differ only so are left out: neither is surer. */
function looseNamesIn(folder: string): Map<string, string | null> {
  const names = new Map<string, string | null>();
  try {
    for (const name of readdirSync(folder)) {
      names.set(looseName(name), names.has(looseName(name)) ? null : name);
    }
  } catch {
    // It is no folder, or may not be read.
  }
  return names;
}

export function realFolderOf(folder: string): string | undefined {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? realpathSync.native(folder) : undefined;
}

/** Works out which files an import needs and where they are. It changes nothing on disk. */
export class MediaPlan {
  /** The source of each file to copy, by its path under the media root. */
  readonly copies = new Map<string, string>();
  readonly #known = new Map<string, boolean>();
  readonly #listings = new Map<string, Map<string, string | null>>();
  readonly #shopHas: (path: string) => boolean;
  readonly #source: string | undefined;

  constructor(shopHas: (path: string) => boolean, source: string | undefined) {
    this.#shopHas = shopHas;
    this.#source = source === undefined ? undefined : realFolderOf(source);
    if (source !== undefined && !this.#source) {
      throw new UserError(`--media names ${source}, which is not a folder. Check its path.`);
    }
  }

  /** Whether the shop will have this file, be it from `--media` or from an earlier import. */
  include(name: MediaName): boolean {
    let found = this.#known.get(name.path);
    if (found === undefined) {
      found = this.#planCopy(name) || this.#shopHas(name.path);
      this.#known.set(name.path, found);
    }
    return found;
  }

  #planCopy(name: MediaName): boolean {
    if (!this.#source) return false;
    for (const spelling of this.#spellings(this.#source, name)) {
      const file = fileIn(this.#source, spelling);
      if (!file) continue;
      this.copies.set(name.path, file);
      return true;
    }
    return false;
  }

  /** macOS may spell an accent in two pieces, and like Windows it takes `a.jpg` for `A.JPG`. */
  *#spellings(source: string, { sources }: MediaName): Generator<string> {
    for (const candidate of sources) yield* new Set([candidate, candidate.normalize("NFD")]);
    for (const { dir, base } of sources.map((candidate) => path.parse(candidate))) {
      const listing = this.#listings.get(dir) ?? looseNamesIn(path.join(source, dir));
      this.#listings.set(dir, listing);
      const name = listing.get(looseName(base));
      if (name) yield path.join(dir, name);
    }
  }
}
