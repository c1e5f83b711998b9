import { isDataUrl } from "../dynamic-routes/data-url";
import type { Settings } from "../settings/settings";

type Rule = Settings["trailingSlash"];

function withoutSlash(path: string): string {
  let end = path.length;
  while (path[end - 1] === "/") end--;
  return path.slice(0, end);
}

/** The one spelling of a whole path, base path included. A file's name never takes a slash. */
export function applySlashRule(path: string, rule: Rule): string {
  if (rule === "ignore") return path || "/";
  const bare = withoutSlash(path);
  const isFile = (): boolean => bare.includes(".", bare.lastIndexOf("/"));
  return rule === "add" && !isFile() ? `${bare}/` : bare || "/";
}

/** The 301 for a page that is asked for in its other spelling. Forms and scripts get none. */
export function redirectBySlashRule(
  { method }: Request,
  { pathname, search }: URL,
  rule: Rule,
): Response | undefined {
  if ((method !== "GET" && method !== "HEAD") || isDataUrl(pathname)) return undefined;
  if (rule === "add" && pathname.includes("/api/")) return undefined;
  const wanted = applySlashRule(pathname, rule);
  if (wanted === pathname) return undefined;
  // A browser would read `//other.example` as another site.
  const location = wanted.replace(/^\/+/, "/") + search;
  return new Response(null, { status: 301, headers: { location } });
}
