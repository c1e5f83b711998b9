/** On https, the prefix keeps a neighbouring subdomain from planting a cookie of its own. */
const nameFor = (request: Request): string =>
  request.url.startsWith("https:") ? "__Host-devanture" : "devanture";

export function readSessionCookie(request: Request): string | undefined {
  const start = `${nameFor(request)}=`;
  const cookies = request.headers.get("cookie")?.split(/;\s*/);
  return cookies?.find((cookie) => cookie.startsWith(start))?.slice(start.length);
}

/** Replaces any earlier one of the same response. */
export function writeSessionCookie(
  request: Request,
  headers: Headers,
  value: string,
  maxAge: number,
): void {
  const name = nameFor(request);
  const others = headers.getSetCookie().filter((cookie) => !cookie.startsWith(`${name}=`));
  const secure = name.startsWith("__Host-") ? "; Secure" : "";
  headers.delete("set-cookie");
  for (const cookie of others) headers.append("set-cookie", cookie);
  headers.append(
    "set-cookie",
    `${name}=${value}; Path=/; Max-Age=${maxAge}; HttpOnly; SameSite=Lax${secure}`,
  );
}
