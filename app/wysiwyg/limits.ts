import { UserError } from "../extension/user-error";

export const MAX_BYTES = 5 * 1024 * 1024;
export const MAX_DEPTH = 200;
/** Repairing misnested tags copies them, so a small source can make a vast tree. */
export const MAX_ELEMENTS = 200_000;
/** Each copy of a tag has all its attributes. */
export const MAX_ATTRIBUTE_LENGTH = 2 * MAX_BYTES;
export const MAX_INCLUDE_DEPTH = 5;
export const MAX_INCLUDES = 100;

export function checkSize(source: string): void {
  // No UTF-16 unit takes more than three bytes.
  if (source.length * 3 <= MAX_BYTES) return;
  const bytes = new TextEncoder().encode(source).length;
  if (bytes <= MAX_BYTES) return;
  const megabytes = Math.ceil((bytes / 1024 / 1024) * 10) / 10;
  throw new UserError(`This content is ${megabytes} MB, and the limit is 5 MB. Split it up.`);
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new UserError(
    `This content is nested more than ${MAX_DEPTH} levels deep. Look for tags that are never closed.`,
  );
}

export function checkElementCount(count: number): void {
  if (count <= MAX_ELEMENTS) return;
  const limit = MAX_ELEMENTS.toLocaleString("en");
  throw new UserError(`This content has more than ${limit} elements. Split it up.`);
}

export function checkAttributeLength(length: number): void {
  if (length <= MAX_ATTRIBUTE_LENGTH) return;
  throw new UserError(
    "Once repaired, this content has over 10 MB of attributes. Look for tags that are never closed.",
  );
}
