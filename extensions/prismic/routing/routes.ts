import { asDate, type FilledContentRelationshipField } from "@prismicio/client";
import { UserError, type MatchedDynamicRouteUrl } from "devanture/core";
import type { Documents } from "../api/documents";
import type { Document } from "../api/edition";
import type { Content } from "../content";
import { LARGEST_PAGE, ListQuery } from "../list-query";
import type { RoutableType } from "./routable-type";
import { Route } from "./route";

type SitemapNode = Record<string, unknown> & { __typename: string };

/** One request's routable types. */
export class Routes {
  readonly #routes = new Map<string, Route>();
  readonly #documents: Documents;
  readonly #transform: (document: Document) => Promise<Content>;

  constructor(documents: Documents, transform: (document: Document) => Promise<Content>) {
    this.#documents = documents;
    this.#transform = transform;
  }

  register(type: RoutableType): void {
    this.#routes.set(type.typeIdentifier, new Route(type, this.#documents));
  }

  /** Of the types that have a document at this path, the first to be registered wins. */
  async match(path: string): Promise<MatchedDynamicRouteUrl | undefined> {
    let redirect: MatchedDynamicRouteUrl | undefined;
    for (const route of this.#routes.values()) {
      const identifier = route.identifierIn(path);
      const document = identifier === undefined ? undefined : await route.find(identifier);
      const own = document && (await this.pathOf(document));
      if (!own || (route.type.postTransformer && !(await this.#shown(route, document)))) continue;
      if (decodeURIComponent(own) === path.replace(/(?<=.)\/$/, "")) {
        return { type: route.type.graphQLType, identifier };
      }
      // Prismic finds a document by its former UIDs too, and a category may have changed.
      redirect ??= { redirectTo: own };
    }
    return redirect;
  }

  async load(type: string, identifier: string): Promise<Content | undefined> {
    const route = this.#routeOf(type);
    const document = await route.find(identifier);
    return document && this.#shown(route, document);
  }

  async pathOf(document: Document): Promise<string | null> {
    return (await this.#routes.get(document.type)?.addressOf(document))?.path ?? null;
  }

  async pathOfLink(link: FilledContentRelationshipField): Promise<string | null> {
    const route = this.#routes.get(link.type);
    if (!route || link.isBroken) return null;
    const language = await this.#documents.language();
    const path = link.lang === language ? route.pathFromUid(link.uid) : null;
    if (path) return path;
    const document = await this.#documents.byId(link.id);
    return document && document.lang === language ? this.pathOf(document) : null;
  }

  async sitemapNodes(type: string): Promise<SitemapNode[]> {
    const route = this.#routeOf(type);
    const nodes: SitemapNode[] = [];
    for (let page = 1, last = 1; page <= last; page++) {
      const query = new ListQuery(LARGEST_PAGE, page).type(type);
      const found = await this.#documents.search(query.toSearch());
      last = found.pageCount;
      for (const document of found.documents) {
        const content = await this.#shown(route, document);
        if (!content) continue;
        const path = await this.pathOf(document);
        const lastmod = asDate(document.last_publication_date).toISOString();
        nodes.push({ lastmod, ...content, path, __typename: route.type.graphQLType });
      }
    }
    return nodes;
  }

  /** The document as its page has it, or undefined if it has no page. */
  async #shown(route: Route, document: Document): Promise<Content | undefined> {
    const address = await route.addressOf(document);
    if (!address) return undefined;
    const content = await this.#transform(document);
    if (!route.type.postTransformer) return content;
    return (await route.type.postTransformer(address.path, content, address.params)) || undefined;
  }

  #routeOf(type: string): Route {
    const route = this.#routes.get(type);
    if (!route) throw new UserError(`Register "${type}" with registerRoutableType first.`);
    return route;
  }
}
