export type Page = Pick<URL, "pathname" | "search">;

export const isDataUrl = (pathname: string): boolean => pathname.endsWith(".data");

/** The page whose data a path asks for. Any other path is returned as it is. */
export const pagePathOf = (pathname: string): string =>
  pathname.replace(/(?<=\/)_\.data$|\.data$/, "");

/** Where the data of all of a page's routes is. */
export const dataPathOf = ({ pathname, search }: Page): string =>
  pathname + (pathname.endsWith("/") ? "_.data" : ".data") + search;

/** The same for a page and for its data, whichever of its routes, and in any order of the query. */
export function pageKey({ pathname, search }: Page): string {
  const query = new URLSearchParams(search);
  query.delete("_routes");
  query.sort();
  return `${pagePathOf(pathname)}?${query.toString()}`;
}
