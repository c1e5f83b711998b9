export const HOME_PATH = "/admin";
export const LOGIN_PATH = "/admin/login";
export const SETUP_PATH = "/admin/setup";

/** For a whole path, so `/en/admin` is not one. The home's data is at `/admin.data`. */
export const isAdminPath = (pathname: string): boolean => /^\/admin(\/|(\.data)?$)/.test(pathname);

export function loginPathFor(wanted: string): string {
  // A login can't lead on to a download, so it leads to the screen that offers it.
  const returnTo = wanted.replace(/\/export$/, "");
  return returnTo === HOME_PATH ? LOGIN_PATH : `${LOGIN_PATH}?${new URLSearchParams({ returnTo })}`;
}
