import fs from "node:fs/promises";
import path from "node:path";
import { messageOf, UserError } from "devanture/core";

/** The files that wait to be imported, each named after its job. */
export class Uploads {
  readonly #folder: string;

  constructor(dataDir: string) {
    this.#folder = path.join(dataDir, "imports");
  }

  fileOf(id: string): string {
    return path.join(this.#folder, `${id}.csv`);
  }

  /** Writes each piece as it comes, so that the file is never in memory. */
  async receive(id: string, body: ReadableStream<Uint8Array>, signal: AbortSignal): Promise<void> {
    await fs.mkdir(this.#folder, { recursive: true });
    const handle = await fs.open(this.fileOf(id), "wx", 0o600);
    const write = (piece: Uint8Array): Promise<void> =>
      handle.writeFile(piece).catch((error: unknown) => {
        throw new UserError(`The server could not keep the file: ${messageOf(error)}.`);
      });
    try {
      await body.pipeTo(new WritableStream({ write }), { signal });
    } catch (error) {
      throw error instanceof UserError ? error : new UserError("The upload was cut short.");
    } finally {
      await handle.close();
    }
  }

  remove(id: string): Promise<void> {
    return fs.rm(this.fileOf(id), { force: true });
  }

  /** The folder is listed before `inUse` is asked, so a file that arrives meanwhile is safe. */
  async sweep(inUse: () => Promise<string | undefined>): Promise<void> {
    const names = await fs.readdir(this.#folder).catch((): string[] => []);
    if (names.length === 0) return;
    const kept = await inUse();
    const ids = names.map((name) => path.basename(name, ".csv"));
    await Promise.all(ids.filter((id) => id !== kept).map((id) => this.remove(id)));
  }
}
