import { createHash, timingSafeEqual } from "node:crypto";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Takes the same time wherever the two differ. */
export function hasToken(given: string | null | undefined, expected: string | undefined): boolean {
  return !!given && !!expected && timingSafeEqual(digest(given), digest(expected));
}
