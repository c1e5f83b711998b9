import { readFile, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { brotliCompress, gzip } from "node:zlib";
import { glob } from "tinyglobby";

/** Writes a `.br` and a `.gz` beside each text file, so that serving one compresses nothing. */
export async function compressAssets(folder: string): Promise<void> {
  const files = await glob("**/*.{js,css,svg,json}", { cwd: folder, absolute: true });
  await Promise.all(
    files.map(async (file) => {
      const content = await readFile(file);
      await writeFile(`${file}.br`, await promisify(brotliCompress)(content));
      await writeFile(`${file}.gz`, await promisify(gzip)(content, { level: 9 }));
    }),
  );
}
