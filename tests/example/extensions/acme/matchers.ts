import type { DynamicRouteUrlMatcher, MatchedDynamicRouteUrl } from "@front-commerce/core";

const NOTES: Record<string, MatchedDynamicRouteUrl> = {
  "/first-note.html": { type: "note", params: { id: "1" } },
  "/deuxième note.html": { type: "note", identifier: "2" },
  "/broken-note.html": { type: "note", params: { id: "broken" } },
  "/old-note.html": { redirectTo: "/first-note.html", redirectType: 301 },
  "/note-of-the-day": { redirectTo: "/first-note.html", redirectType: 302 },
};

export class NoteMatcher implements DynamicRouteUrlMatcher {
  matchUrl(path: string) {
    if (path === "/outage.html") throw new Error("The notes service is down.");
    return NOTES[path];
  }
}

export class DocsMatcher implements DynamicRouteUrlMatcher {
  async matchUrl(path: string): Promise<MatchedDynamicRouteUrl | undefined> {
    if (path === "/never-answers.html") await new Promise(() => {});
    return path === "/manual" ? { type: "docs", params: { "*": "start/here" } } : undefined;
  }
}
