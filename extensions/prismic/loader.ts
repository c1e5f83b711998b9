import type { GraphQLContext } from "devanture/graphql";
import { GraphQLError } from "graphql";
import { Documents } from "./api/documents";
import type { Document } from "./api/edition";
import type { Repository } from "./api/repository";
import { contentOf, type Content, type ContentList, type FieldTransformers } from "./content";
import type { ContentTransformOptions as Options } from "./content";
import { imagePath } from "./images";
import { ListQuery } from "./list-query";
import type { RoutableType } from "./routing/routable-type";
import { Routes } from "./routing/routes";
import { settingsOf } from "./settings";
import { DateTransformer } from "./transformers/date";
import type { TransformContext } from "./transformers/field-transformer";
import { ImageTransformer } from "./transformers/image";
import { LinkTransformer } from "./transformers/link";
import { RichtextToWysiwygTransformer } from "./transformers/rich-text";
import { TitleTransformer } from "./transformers/title";

declare module "devanture/types" {
  interface Loaders {
    Prismic: PrismicLoader;
  }
}

const transformers = {
  DateTransformer,
  ImageTransformer,
  LinkTransformer,
  RichtextToWysiwygTransformer,
  TitleTransformer,
};

/** A route's loader that lets it through answers with the 404 page. */
const notFound = (what: string): GraphQLError =>
  new GraphQLError(`There is no ${what}.`, {
    extensions: { code: "NOT_FOUND", http: { status: 404 } },
  });

/** `loaders.Prismic`. It lasts for one request, so modules register in their `contextEnhancer`. */
export class PrismicLoader {
  readonly transformers = transformers;
  readonly queries = { ListQuery };
  /** For this extension's URL matcher. */
  readonly routes: Routes;
  readonly #documents: Documents;
  readonly #context: TransformContext;
  readonly #sitemap: GraphQLContext["loaders"]["Sitemap"];
  readonly #defined = new Map<string, FieldTransformers | undefined>();

  constructor(repository: Repository, { config, services, loaders }: GraphQLContext) {
    const { shop, shops } = config;
    const language = settingsOf(config).languages[shop.id];
    this.#documents = new Documents(repository, { locale: shop.locale, language, services });
    this.routes = new Routes(this.#documents, (document) => this.#contentOf(document));
    this.#sitemap = loaders.Sitemap;
    this.#context = {
      shop,
      shops,
      imagePath: (url) => imagePath(url, repository.endpoint, services.Signer),
      documentPath: (link) => this.routes.pathOfLink(link),
    };
  }

  async loadSingle<F extends FieldTransformers>(
    type: string,
    options?: Options<F>,
  ): Promise<Content<F>> {
    const document = await this.#documents.single(type);
    if (!document) throw notFound(type);
    return this.#contentOf(document, options);
  }

  async loadByID<F extends FieldTransformers>(
    id: string,
    options?: Options<F>,
  ): Promise<Content<F>> {
    const document = await this.#documents.byId(id);
    if (!document) throw notFound(`document with the id "${id}"`);
    return this.#contentOf(document, options);
  }

  async loadByUID<F extends FieldTransformers>(
    type: string,
    uid: string,
    options?: Options<F>,
  ): Promise<Content<F>> {
    const document = await this.#documents.byField(type, "uid", uid);
    if (!document) throw notFound(`${type} with the uid "${uid}"`);
    return this.#contentOf(document, options);
  }

  async loadList<F extends FieldTransformers>(
    query: ListQuery,
    options?: Options<F>,
  ): Promise<ContentList<F>> {
    const { documents, total, pageCount } = await this.#documents.search(query.toSearch());
    const list = await Promise.all(documents.map((each) => this.#contentOf(each, options)));
    return { list, total, pageCount };
  }

  /** A routable type's document, by the param that its route gets, through its `postTransformer`. */
  async loadRoutable(type: string, identifier = ""): Promise<Content> {
    const content = await this.routes.load(type, identifier);
    if (!content) throw notFound(`${type} at "${identifier}"`);
    return content;
  }

  /** Sets the transformers of every document of a type. Those given to a load come over them. */
  defineContentTransformers(type: string, { fieldTransformers }: Options): void {
    this.#defined.set(type, fieldTransformers);
  }

  /** Gives a type's documents friendly URLs, which links to them then use. */
  registerRoutableType(type: RoutableType): void {
    const { typeIdentifier, contentTransformOptions, isSitemapable } = type;
    this.routes.register(type);
    if (contentTransformOptions) {
      this.defineContentTransformers(typeIdentifier, contentTransformOptions);
    }
    const nodes = (): ReturnType<Routes["sitemapNodes"]> =>
      this.routes.sitemapNodes(typeIdentifier);
    if (isSitemapable) this.#sitemap.registerNodesFetcher(`Prismic/${typeIdentifier}`, nodes);
  }

  async #contentOf<F extends FieldTransformers>(
    document: Document,
    options?: Options<F>,
  ): Promise<Content<F>> {
    const all = { ...this.#defined.get(document.type), ...options?.fieldTransformers };
    return contentOf(document, await this.routes.pathOf(document), all, this.#context);
  }
}
