import { filter } from "@prismicio/client";
import type { Services } from "devanture/core";
import { CACHE_KEY } from "../cache-key";
import type { Document, Edition, Found, Search } from "./edition";
import { languageFor } from "./language";
import type { Repository } from "./repository";
import { ExpiredRefError, unavailable } from "./transport";

export interface Reader {
  locale: string;
  /** The Prismic locale that the project chose for the shop. */
  language?: string;
  services: Pick<Services, "CacheControl" | "logger">;
}

/** The client does not escape a backslash, and Prismic refuses a long URL. */
const canBeAsked = (value: string): boolean =>
  /^[^"\\\p{Cc}\p{Cs}]+$/u.test(value) && encodeURIComponent(value).length <= 600;

/** One request's view of the repository: one edition, in the shop's language. */
export class Documents {
  readonly #repository: Repository;
  readonly #reader: Reader;
  #edition: Promise<Edition> | undefined;

  constructor(repository: Repository, reader: Reader) {
    this.#repository = repository;
    this.#reader = reader;
  }

  language(): Promise<string | undefined> {
    return this.#read((edition) => this.#languageIn(edition));
  }

  search(search: Search): Promise<Found> {
    const { logger } = this.#reader.services;
    return this.#read((edition) =>
      edition.search({ lang: this.#languageIn(edition), ...search }, logger),
    );
  }

  single(type: string): Promise<Document | undefined> {
    return this.#first({ filters: [filter.at("document.type", type)] });
  }

  /** An id is that of one language's version, so its translation is given if it has one. */
  async byId(id: string): Promise<Document | undefined> {
    const document = await this.#exactly(id);
    const language = await this.language();
    const translation = document?.alternate_languages.find(({ lang }) => lang === language);
    return (translation && (await this.#exactly(translation.id))) ?? document;
  }

  async byField(type: string, field: string, value: string): Promise<Document | undefined> {
    if (!canBeAsked(value)) return undefined;
    const filters = [filter.at("document.type", type), filter.at(`my.${type}.${field}`, value)];
    return this.#first({ filters });
  }

  async #exactly(id: string): Promise<Document | undefined> {
    if (!canBeAsked(id)) return undefined;
    return this.#first({ filters: [filter.at("document.id", id)], lang: "*" });
  }

  async #first(search: Search): Promise<Document | undefined> {
    return (await this.search({ ...search, pageSize: 1 })).documents[0];
  }

  #languageIn({ languages }: Edition): string | undefined {
    return languageFor(this.#reader.locale, languages, this.#reader.language);
  }

  async #read<T>(read: (edition: Edition) => T | Promise<T>, isRetry = false): Promise<T> {
    const { CacheControl } = this.#reader.services;
    const pinned = (this.#edition ??= this.#repository.latest());
    try {
      const edition = await pinned;
      CacheControl.dependsOn(CACHE_KEY, [edition.ref]);
      return await read(edition);
    } catch (error) {
      // A resolver may catch this and go on, but its page must not be kept with a part missing.
      CacheControl.setPrivate();
      if (!(error instanceof ExpiredRefError)) throw error;
      if (isRetry) throw unavailable("Prismic refuses the ref that it has just given.");
      await this.#repository.retire(await pinned);
      if (this.#edition === pinned) this.#edition = undefined;
      return this.#read(read, true);
    }
  }
}
