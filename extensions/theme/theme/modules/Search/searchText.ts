export const MAX_SEARCH_LENGTH = 200;

export function readSearchText(search: URLSearchParams): string {
  return (search.get("q") ?? "").trim().slice(0, MAX_SEARCH_LENGTH);
}

export function searchPath(text: string): string {
  return text ? `/search?${new URLSearchParams({ q: text })}` : "/search";
}
