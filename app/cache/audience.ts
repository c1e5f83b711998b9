import { hash } from "node:crypto";

let last: { names: string[]; key: string } | undefined;

/** A short key for a set of permissions. Most visitors have those of the one before. */
export function audienceKey(names: string[]): string {
  if (last?.names.length !== names.length || last.names.some((name, at) => name !== names[at])) {
    last = { names, key: hash("sha256", JSON.stringify(names.toSorted()), "base64url") };
  }
  return last.key;
}
