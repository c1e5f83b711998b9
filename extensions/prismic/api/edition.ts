import {
  Client,
  type ClientConfig,
  type PrismicDocument,
  type QueryParams,
  type Repository as RepositoryFacts,
} from "@prismicio/client";
import { LRUCache } from "lru-cache";
import type { Logger } from "pino";
import { UnknownFieldError, unavailable } from "./transport";

export interface Search extends Pick<QueryParams, "lang" | "orderings" | "page" | "pageSize"> {
  filters: string[];
}

/** Its `href` is left out, as it may hold the access token. */
export type Document = Omit<PrismicDocument<Record<string, never>>, "data" | "href"> & {
  data: Record<string, unknown>;
};

export interface Found {
  documents: Document[];
  total: number;
  pageCount: number;
}

const CACHED_CHARACTERS = 16 * 1024 * 1024;

/** The client only derives a default endpoint from the name, and is always given another. */
const NAME = "repository";

/** A client that asks for the repository's refs once, where the stock one does so every 5 s. */
class PinnedClient extends Client {
  #facts: Promise<RepositoryFacts> | undefined;

  override getRepository(): Promise<RepositoryFacts> {
    return (this.#facts ??= super.getRepository());
  }
}

/** The content as of one publication, which Prismic calls a ref. Its results never change. */
export class Edition {
  readonly ref: string;
  readonly languages: RepositoryFacts["languages"];
  readonly #client: Client;
  // Kept as text, so that no request can change what another gets.
  readonly #results = new LRUCache<string, string>({
    maxSize: CACHED_CHARACTERS,
    sizeCalculation: (text, key) => text.length + key.length + 100,
  });

  static async latest(config: ClientConfig): Promise<Edition> {
    const client = new PinnedClient(NAME, config);
    const { refs, languages } = await client.getRepository();
    const master = refs.find(({ isMasterRef }) => isMasterRef);
    if (!master) throw unavailable("The repository has no master ref.");
    return new Edition(client, master.ref, languages);
  }

  private constructor(client: Client, ref: string, languages: RepositoryFacts["languages"]) {
    this.#client = client;
    this.ref = ref;
    this.languages = languages;
  }

  async search(search: Search, logger: Logger): Promise<Found> {
    const key = JSON.stringify(search);
    const kept = this.#results.get(key);
    if (kept) return JSON.parse(kept);

    const found = await this.#fetch(search).catch((error: unknown): Found => {
      if (!(error instanceof UnknownFieldError)) throw error;
      logger.warn(`No published document in Prismic has this field: ${error.message}`);
      return { documents: [], total: 0, pageCount: 0 };
    });
    this.#results.set(key, JSON.stringify(found));
    return found;
  }

  async #fetch(search: Search): Promise<Found> {
    const answer = await this.#client.get(search);
    return {
      documents: answer.results.map(({ href: _href, ...document }) => document),
      total: answer.total_results_size,
      pageCount: answer.total_pages,
    };
  }
}
