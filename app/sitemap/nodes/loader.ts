import type { SitemapEntry } from "../entry";
import type { Sitemap } from "../service";

/** An object of a GraphQL type that implements `Sitemapable`, whose resolvers give its fields. */
export interface SitemapNode extends SitemapEntry {
  __typename: string;
}

type NodesFetcher = () => SitemapNode[] | Promise<SitemapNode[]>;

declare module "../../public-api/types" {
  interface Loaders {
    Sitemap: SitemapLoader;
  }
}

/** `loaders.Sitemap`, by which a GraphQL module's context enhancer lists its pages. */
export class SitemapLoader {
  readonly #service: Sitemap;

  constructor(service: Sitemap) {
    this.#service = service;
  }

  registerNodesFetcher(namespace: string, fetch: NodesFetcher): void {
    this.#service.registrations.push({ kind: "nodes", name: namespace, fetch, overrides: false });
  }

  /** Takes the place of a namespace's nodes, or of a fetcher or composition such as `products`. */
  overrideNodesFetcher(namespace: string, fetch: NodesFetcher): void {
    this.#service.registrations.push({ kind: "nodes", name: namespace, fetch, overrides: true });
  }
}
