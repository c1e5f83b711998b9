import { pathOf, safeSource, type UrlPolicy } from "devanture/wysiwyg";

/**
 * Page Builder picks images from the shop's own gallery only. So whatever host Magento's API wrote
 * before `/media/`, the file is ours.
 */
export function galleryUrl(given: string | undefined, policy?: UrlPolicy): string | undefined {
  const url = given && safeSource(given, policy);
  if (!url || url.startsWith("data:")) return url || undefined;
  const path = pathOf(url).replace(/^\/pub(?=\/media\/)/, "");
  // The proxy makes its own smaller copies, and serves no hidden folder.
  return path.startsWith("/media/") ? path.replace("/.renditions/", "/") : url;
}
