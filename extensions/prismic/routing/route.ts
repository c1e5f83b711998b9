import type { Documents } from "../api/documents";
import type { Document } from "../api/edition";
import { PathPattern } from "./path-pattern";
import type { RoutableType } from "./routable-type";

export interface Address {
  path: string;
  params: Record<string, string>;
}

type Link = { id?: string; uid?: string; isBroken?: boolean };

/** Goes between the documents of one routable type and their paths. */
export class Route {
  readonly type: RoutableType;
  readonly #pattern: PathPattern;
  readonly #documents: Documents;

  constructor(type: RoutableType, documents: Documents) {
    this.type = type;
    this.#pattern = new PathPattern(type.path ?? `/:${type.urlFieldName}`, type.urlFieldName);
    this.#documents = documents;
  }

  get #isByUid(): boolean {
    return this.type.urlFieldName === "uid";
  }

  identifierIn(path: string): string | undefined {
    const identifier = this.#pattern.identifierIn(path, !this.#isByUid);
    // A UID has no dot, which spares Prismic the requests for missing files.
    return this.#isByUid && identifier?.includes(".") ? undefined : identifier;
  }

  async find(identifier: string): Promise<Document | undefined> {
    const { typeIdentifier, urlFieldName } = this.type;
    if (!this.#pattern.key) return this.#documents.single(typeIdentifier);
    const found = await this.#documents.byField(typeIdentifier, urlFieldName, identifier);
    if (found || this.#isByUid) return found;
    // Editors type a path with its leading slash as often as without.
    return this.#documents.byField(typeIdentifier, urlFieldName, `/${identifier}`);
  }

  /** The path, when a link's own UID is all that it takes. */
  pathFromUid(uid: string | undefined): string | null {
    const { key, params } = this.#pattern;
    const isEnough = this.#isByUid && params.length === 1;
    return isEnough && key && uid ? this.#pattern.fill({ [key]: uid }) : null;
  }

  async addressOf(document: Document): Promise<Address | null> {
    const params: Record<string, string> = {};
    for (const param of this.#pattern.params) {
      const value = await this.#valueOf(param, document);
      if (typeof value === "string") params[param] = value;
    }
    const path = this.#pattern.fill(params);
    return path ? { path, params } : null;
  }

  async #valueOf(param: string, document: Document): Promise<unknown> {
    const relationship = this.type.resolvers?.[param];
    if (relationship) return this.#uidAt(relationship.split("."), document);
    const field = param === this.#pattern.key ? this.type.urlFieldName : param;
    return field === "uid" || field === "lang" ? document[field] : document.data[field];
  }

  async #uidAt([field = "", ...rest]: string[], from: Document): Promise<string | undefined> {
    const { id, uid, isBroken }: Link = Object(from.data[field]);
    if (!id || isBroken) return undefined;
    if (rest.length === 0) return uid;
    const next = await this.#documents.byId(id);
    return next && this.#uidAt(rest, next);
  }
}
