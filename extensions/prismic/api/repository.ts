import type { ClientConfig } from "@prismicio/client";
import { within, type CacheTarget, type GlobalServices } from "devanture/core";
import { CACHE_KEY } from "../cache-key";
import { Edition } from "./edition";
import { createTransport, type TransportOptions } from "./transport";

export interface RepositoryOptions extends TransportOptions {
  endpoint: URL;
  /** Seconds for which the latest edition is taken to be the latest still. */
  cacheTtl: number;
}

type Services = Pick<GlobalServices, "Cache" | "logger">;

declare module "devanture/types" {
  interface Dependencies {
    PrismicRepository: Repository;
  }
}

/** How long a request waits for news of a publication, when there is an edition to serve. */
const PATIENCE_MS = 300;
const RETRY_MS = 10_000;

const covers = (given: string | undefined, name: string | undefined): boolean =>
  given === undefined || given === "all" || given === name;

/** Follows a repository's publications, for as long as the server runs. */
export class Repository {
  readonly endpoint: URL;
  readonly #config: ClientConfig;
  readonly #ttl: number;
  readonly #services: Services;
  #edition: Edition | undefined;
  #trustedUntil = 0;
  #check: Promise<Edition> | undefined;
  /** Grows with each invalidation. What was asked for before one may be out of date. */
  #epoch = 0;

  constructor(options: RepositoryOptions, services: Services) {
    this.endpoint = options.endpoint;
    this.#config = {
      documentAPIEndpoint: options.endpoint.href,
      accessToken: options.accessToken || undefined,
      fetch: createTransport(options),
    };
    this.#ttl = options.cacheTtl * 1000;
    this.#services = services;
    services.Cache.onInvalidate((targets) => this.#forget(targets), { isSource: true });
  }

  async latest(): Promise<Edition> {
    const known = this.#edition;
    if (known && Date.now() < this.#trustedUntil) return known;
    const check = (this.#check ??= this.#renew(known));
    return known ? within(PATIENCE_MS, check, known) : check;
  }

  /** Drops an edition that is no longer the latest, and the pages that were made from it. */
  retire({ ref }: Edition): Promise<void> {
    return this.#services.Cache.invalidate([{ key: CACHE_KEY, id: ref }], { local: true });
  }

  #forget(targets: CacheTarget[]): void {
    const ref = this.#edition?.ref;
    if (!targets.some(({ key, id }) => covers(key, CACHE_KEY) && covers(id, ref))) return;
    this.#epoch++;
    this.#edition = undefined;
    this.#check = undefined;
  }

  async #renew(known: Edition | undefined): Promise<Edition> {
    const epoch = this.#epoch;
    try {
      const latest = await Edition.latest(this.#config);
      const edition = latest.ref === known?.ref ? known : latest;
      if (epoch !== this.#epoch) return edition;
      this.#edition = edition;
      this.#trustedUntil = Date.now() + this.#ttl;
      if (known && known !== edition) await this.retire(known);
      return edition;
    } catch (err) {
      if (!known || epoch !== this.#epoch) throw err;
      this.#services.logger.warn({ err }, "Prismic does not answer, so its last content is served");
      this.#trustedUntil = Date.now() + RETRY_MS;
      return known;
    } finally {
      if (epoch === this.#epoch) this.#check = undefined;
    }
  }
}
