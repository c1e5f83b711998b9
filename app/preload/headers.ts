// What the server tells the browser about a page's data.

/** The version of the build that answered. */
export const BUILD_HEADER = "X-Build";

/** Present when the response set a cookie, which a script can't see. */
export const SESSION_HEADER = "X-Session-Changed";

/** Present when the data is the same for every visitor. */
export const SHARED_HEADER = "X-Cache";

/** After a deployment, this page's code may not understand the data. */
export function isFromOtherBuild({ headers }: Response): boolean {
  const build = headers.get(BUILD_HEADER);
  return !!build && build !== window.__reactRouterManifest?.version;
}
