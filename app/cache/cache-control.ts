import { ALL, addTags, type Tags } from "./tags";

export interface Lifetime {
  /** For how many seconds a copy is served as it is. */
  sMaxAge: number;
  /** For how many more it is served while a new one is made. */
  staleWhileRevalidate?: number;
}

/** What one request says about keeping its response for other visitors. */
export class CacheControl {
  #lifetime: Required<Lifetime> | undefined;
  #isPrivate = false;
  #missingParts = 0;
  #tags: Tags | undefined;

  /** Opts the whole page in, its layouts included. Of several calls, the shortest times win. */
  setCacheable({ sMaxAge, staleWhileRevalidate = 0 }: Lifetime): void {
    if (!(sMaxAge >= 0 && staleWhileRevalidate >= 0)) {
      throw new Error("setCacheable takes sMaxAge and staleWhileRevalidate as numbers of seconds.");
    }
    const earlier = this.#lifetime ?? { sMaxAge, staleWhileRevalidate };
    this.#lifetime = {
      sMaxAge: Math.min(sMaxAge, earlier.sMaxAge),
      staleWhileRevalidate: Math.min(staleWhileRevalidate, earlier.staleWhileRevalidate),
    };
  }

  /** Beats `setCacheable`. From `onServerServicesInit`, it also keeps stored copies from this visitor. */
  setPrivate(): void {
    this.#isPrivate = true;
  }

  /** Says what the page is made from. Without ids, a change to any thing of that kind renews it. */
  dependsOn(key: string, ids: Iterable<string> = [ALL]): void {
    addTags(this.tags, key, ids);
  }

  /** The page is kept only if this has resolved by its end. The promises of loaders' data all count. */
  needs(part: Promise<unknown>): void {
    this.#missingParts++;
    part.then(
      () => this.#missingParts--,
      () => {},
    );
  }

  get isWhole(): boolean {
    return this.#missingParts === 0;
  }

  get isPrivate(): boolean {
    return this.#isPrivate;
  }

  get lifetime(): Required<Lifetime> | undefined {
    return this.#isPrivate ? undefined : this.#lifetime;
  }

  get tags(): Tags {
    return (this.#tags ??= new Map());
  }
}
