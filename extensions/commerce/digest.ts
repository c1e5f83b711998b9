import { createHash } from "node:crypto";

/** A short text that is the same for the same values. */
export function digest(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("base64url").slice(0, 22);
}
