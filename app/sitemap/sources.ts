import type { Services } from "../server/services";
import type { SitemapFetcher } from "./entry";
import { handleSources, namesInHandles, staticEntries } from "./route-sources";
import type { Routes, Source } from "./route-sources";
import { excludedPaths, type Registration } from "./service";

interface Fetcher extends Source {
  /** Null for a fetcher of GraphQL nodes, which needs no route to name it. */
  composition: string | null;
}

/** Makes a fetcher of entries from one of GraphQL nodes. */
export type NodeReader = (fetch: SitemapFetcher) => SitemapFetcher;

function fetchersOf(registrations: Registration[], readNodes: NodeReader): Fetcher[] {
  let fetchers: Fetcher[] = [];
  for (const note of registrations) {
    if (note.kind === "fetcher") {
      const { name, composition, load } = note;
      const fetch: SitemapFetcher = async (context) => {
        const loaded = await load();
        const fetcher = typeof loaded === "function" ? loaded : loaded?.default;
        if (typeof fetcher === "function") return fetcher(context);
        throw new Error("Its module must export createSitemapFetcher(…) as its default.");
      };
      fetchers = [...fetchers.filter((other) => other.name !== name), { name, composition, fetch }];
    } else if (note.kind === "nodes") {
      const { name, overrides } = note;
      const kept = fetchers.filter(
        (other) => !overrides || (other.name !== name && other.composition !== name),
      );
      fetchers = [...kept, { name, composition: null, fetch: readNodes(note.fetch) }];
    }
  }
  return fetchers;
}

/** Everything that one shop's sitemap is made from. Of two entries for one URL, the earlier stays. */
export function sourcesOf(
  routes: Routes,
  { Sitemap, logger }: Pick<Services, "Sitemap" | "logger">,
  readNodes: NodeReader,
): Source[] {
  const { registrations } = Sitemap;
  const named = namesInHandles(routes);
  const known = new Set(
    registrations.flatMap((note) => {
      if (note.kind === "fetcher") return [note.composition, note.name];
      return note.kind === "composition" ? note.composition : [];
    }),
  );
  for (const name of named) {
    if (known.has(name)) continue;
    logger.error(`A route has the sitemapFetcher "${name}", which no extension has registered.`);
  }

  const fetchers = fetchersOf(registrations, readNodes).filter(({ name, composition }) => {
    if (composition === null || named.has(composition) || named.has(name)) return true;
    logger.warn(
      `The sitemap fetcher "${name}" is not used. ` +
        `Give the route of its pages createHandle({ sitemapFetcher: "${composition}" }).`,
    );
    return false;
  });
  const statics = staticEntries(routes, excludedPaths(Sitemap));
  return [...handleSources(routes), ...fetchers, { name: "static routes", fetch: () => statics }];
}
