import { stat } from "node:fs/promises";
import iconv from "iconv-lite";
import { narrowEncodingOf, requireKnownEncoding, wideEncodingOf } from "./encoding";
import { readSample, requireText } from "./file-kind";

export interface TextFile {
  file: string;
  bytes: number;
  encoding: string;
  /** Its beginning, decoded. */
  sample: string;
}

/** Finds a file's encoding: the one that it marks, or else `given`, or else the one that it shows. */
export async function openText(file: string, given: string | undefined): Promise<TextFile> {
  if (given) requireKnownEncoding(given);
  const sample = await readSample(file);
  const wide = wideEncodingOf(sample);
  requireText(file, iconv.decode(sample, wide ?? "utf-8"));

  const marked = sample.toString("utf8", 0, 3) === "\uFEFF";
  const encoding = wide ?? (marked ? undefined : given) ?? (await narrowEncodingOf(file, sample));
  return { file, bytes: (await stat(file)).size, encoding, sample: iconv.decode(sample, encoding) };
}
