import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { UserError } from "devanture/core";
import iconv from "iconv-lite";

/** UTF-32LE comes before UTF-16LE, whose mark it begins with. */
const BYTE_ORDER_MARKS: [mark: string, encoding: string][] = [
  ["\xFF\xFE\0\0", "utf-32le"],
  ["\0\0\xFE\xFF", "utf-32be"],
  ["\xFF\xFE", "utf-16le"],
  ["\xFE\xFF", "utf-16be"],
];
const UTF8_MARK = "\xEF\xBB\xBF";

/** The charset of an HTML document. These ones are often declared by files in Windows-1252. */
const DECLARED = /^\s*<.*?<meta[^>]+charset=["']?([\w-]+)/is;
const UNRELIABLE = /^(utf|iso-?8859-1$|latin-?1$|(us-)?ascii)/i;

/** Western accents and punctuation in UTF-8, as bytes that Windows-1252 text never pairs. */
const UTF8_BYTES = /[\xC2\xC3][\x80-\xBF]|\xE2[\x80-\x84][\x80-\xBF]/;

/**
 * What other code pages look like when read as Windows-1252: unassigned bytes, long runs of
 * accents (Cyrillic, Greek, CJK), and symbols inside words (Central European, Mac Roman).
 */
const NOT_WESTERN = /[\uFFFDƒ]|[^\p{ASCII}\s«»‘’“”„…–—•·]{4}|\p{Ll}[³¹¿¾¥£ŽŠŸ‡ˆ]\p{Ll}/u;

/** The encoding that the first bytes give away, when it is UTF-16 or UTF-32. */
export function wideEncodingOf(sample: Buffer): string | undefined {
  const start = sample.toString("latin1", 0, 16);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  if (/^([^\0]\0){3}/.test(start)) return "utf-16le";
  if (/^(\0[^\0]){3}/.test(start)) return "utf-16be";
  return undefined;
}

export function requireKnownEncoding(encoding: string): void {
  if (iconv.encodingExists(encoding)) return;
  throw new UserError(
    "--encoding names an unknown encoding. Try utf-8, windows-1252, windows-1251, shift_jis or gbk.",
  );
}

async function isAllUtf8(file: string): Promise<boolean> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  try {
    for await (const chunk of createReadStream(file)) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/**
 * Tells UTF-8 from Windows-1252. It reads the whole file, since the first accent may be on its
 * last line, and refuses to guess at any other code page.
 */
export async function narrowEncodingOf(file: string, sample: Buffer): Promise<string> {
  if (await isAllUtf8(file)) return "utf-8";
  const declared = DECLARED.exec(sample.toString("latin1", 0, 2048))?.[1];
  if (declared && iconv.encodingExists(declared) && !UNRELIABLE.test(declared)) return declared;

  const input = createReadStream(file, "latin1");
  const first: { utf8?: number; legacy?: number; foreign?: number } = {};
  let number = 0;
  for await (const line of createInterface({ input, crlfDelay: Infinity })) {
    number++;
    if (!/[\x80-\xFF]/.test(line)) continue;
    const bytes = Buffer.from(line, "latin1");
    if (isUtf8(bytes)) {
      if (UTF8_BYTES.test(line) || line.startsWith(UTF8_MARK)) first.utf8 ??= number;
      else if (NOT_WESTERN.test(iconv.decode(bytes, "windows-1252"))) first.utf8 ??= number;
      continue;
    }
    first.legacy ??= number;
    if (NOT_WESTERN.test(iconv.decode(bytes, "windows-1252"))) first.foreign ??= number;
    else if (UTF8_BYTES.test(line)) first.utf8 ??= number;
  }

  if (first.utf8 !== undefined) {
    throw new UserError(
      `${file} is UTF-8, but line ${first.legacy} has a character in another encoding, or is cut short. Retype that line's accents and save as "CSV UTF-8", or name the file's encoding with --encoding.`,
    );
  }
  if (first.foreign !== undefined) {
    throw new UserError(
      `${file} is not UTF-8, and line ${first.foreign} doesn't read as Windows-1252 either. Save it as "CSV UTF-8", or name its encoding, as in --encoding windows-1251.`,
    );
  }
  return "windows-1252";
}
