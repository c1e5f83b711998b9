const KEY = "devanture:reloaded";

/** How Chromium, Firefox, Safari and Vite each say that a file did not come. */
const MISSING_CODE = /dynamically imported module|module script failed|Unable to preload/i;

/**
 * Code that is needed now may have gone with a deployment, and the new page knows the new names.
 * True if the page is reloading, which it does once for each build.
 */
export function reloadForMissingCode(error: unknown): boolean {
  if (import.meta.env.SSR || !navigator.onLine || !MISSING_CODE.test(String(error))) return false;
  const version = String(window.__reactRouterManifest?.version);
  try {
    if (sessionStorage.getItem(KEY) === version) return false;
    sessionStorage.setItem(KEY, version);
  } catch {
    // With no way to remember, a reload could go on for ever.
    return false;
  }
  location.reload();
  return true;
}
