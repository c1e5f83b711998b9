import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** A folder on a disk of 40 MB. Only a privileged user can mount one: for others, `isSmall` is false. */
export function mountSmallDisk() {
  const folder = mkdtempSync(path.join(tmpdir(), "devanture-disk-"));
  const isSmall =
    spawnSync("mount", ["-t", "tmpfs", "-o", "size=40m", "tmpfs", folder]).status === 0;
  const filler = path.join(folder, "filler");
  const free = () => rmSync(filler, { force: true });
  return {
    folder,
    isSmall,
    free,
    fill(bytesLeft = 0) {
      if (!isSmall) throw new Error("This would fill the machine's own disk.");
      free();
      const { bavail, bsize } = statfsSync(folder);
      writeFileSync(filler, Buffer.alloc(bavail * bsize - bytesLeft));
    },
    remove() {
      if (isSmall) execFileSync("umount", ["--lazy", folder]);
      rmSync(folder, { recursive: true });
    },
  };
}
