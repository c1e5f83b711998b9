const HERE = "http://here.invalid";

/** A visitor's "go back to" value as a path on this site, or else the fallback. */
export function safeReturnTo(given: unknown, fallback: string): string {
  if (typeof given !== "string" || !given.startsWith("/") || !URL.canParse(given, HERE))
    return fallback;
  const { origin, pathname, search, hash } = new URL(given, HERE);
  // `/.//host` stays on this site, but its path does not once it is used as an address.
  return origin === HERE && !pathname.startsWith("//") ? pathname + search + hash : fallback;
}
