import DataLoader from "dataloader";
import type { DependsOn } from "../cache-tags";
import type { CmsBlock, CmsPage, ContentBackend } from "./backend";

/** `loaders.Content`: one request's pages and blocks, by identifier or by their id in Magento. */
export class ContentLoader {
  readonly #backend: ContentBackend;
  readonly #dependsOn: DependsOn;
  #pages?: DataLoader<string, CmsPage | null>;
  #blocks?: DataLoader<string, CmsBlock | null>;

  constructor(backend: ContentBackend, dependsOn: DependsOn) {
    this.#dependsOn = dependsOn;
    this.#backend = backend;
  }

  page(key: string): Promise<CmsPage | null> {
    this.#dependsOn("page", [key]);
    this.#pages ??= new DataLoader((keys) => this.#backend.pages(keys));
    return this.#pages.load(key);
  }

  block(key: string): Promise<CmsBlock | null> {
    this.#dependsOn("block", [key]);
    this.#blocks ??= new DataLoader((keys) => this.#backend.blocks(keys));
    return this.#blocks.load(key);
  }
}

declare module "devanture/types" {
  interface Loaders {
    Content: ContentLoader;
  }
}
