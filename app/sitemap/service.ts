import type { SitemapCompositionList, SitemapFetcherList } from "../public-api/types";
import type { SitemapEntry, SitemapFetcher, SitemapFilter, SitemapContext } from "./entry";

export type CompositionName = keyof SitemapCompositionList & string;
export type FetcherName = keyof SitemapFetcherList & string;

type Loaded = SitemapFetcher | { default: SitemapFetcher };
type LoadFetcher = () => Loaded | Promise<Loaded>;

interface Filtering {
  // A method, so that a filter may declare a narrower type for its data.
  filter(entries: SitemapEntry[], context: SitemapContext): ReturnType<SitemapFilter>;
}

export type Registration =
  | { kind: "composition"; composition: string }
  | { kind: "fetcher"; composition: string; name: string; load: LoadFetcher }
  | ({ kind: "filter"; name: string } & Filtering)
  | { kind: "nodes"; name: string; fetch: SitemapFetcher; overrides: boolean }
  | { kind: "exclusion"; paths: readonly string[]; disallowed: boolean };

/** `services.Sitemap`. It is filled on every request and seldom read, so it only takes notes. */
export class Sitemap {
  readonly registrations: Registration[] = [];

  /** A group of fetchers, which a route lists with `createHandle({ sitemapFetcher: name })`. */
  registerComposition(composition: CompositionName): void {
    this.registrations.push({ kind: "composition", composition });
  }

  /**
   * Adds the composition if it is missing. Registering a name again replaces its fetcher.
   * @param load `() => import("./fetcher")`. It is called only when a sitemap is made.
   */
  registerFetcher(composition: CompositionName, name: FetcherName, load: LoadFetcher): void {
    this.registrations.push({ kind: "fetcher", composition, name, load });
  }

  /** Filters run in the order of registration, which may come before the fetcher's. */
  registerFetcherFilter<Data = unknown>(name: FetcherName, filter: SitemapFilter<Data>): void {
    this.registrations.push({ kind: "filter", name, filter });
  }

  /**
   * Keeps the static routes at and under these paths from being listed by themselves.
   * With `disallow`, robots.txt also asks crawlers to stay out.
   */
  excludeRoutes(paths: readonly string[], options?: { disallow?: boolean }): void {
    this.registrations.push({ kind: "exclusion", paths, disallowed: !!options?.disallow });
  }
}

const KERNEL_PATHS = ["/api", "/graphql"];

export function excludedPaths({ registrations }: Sitemap): string[] {
  const paths = registrations.flatMap((note) => (note.kind === "exclusion" ? note.paths : []));
  return ["/admin", ...KERNEL_PATHS, ...paths];
}

export function disallowedPaths({ registrations }: Sitemap): string[] {
  const paths = registrations.flatMap((note) =>
    note.kind === "exclusion" && note.disallowed ? note.paths : [],
  );
  return [...KERNEL_PATHS, ...paths];
}
