import { Permissions } from "../permissions/permissions";
import { Session } from "../session/session";
import type { FrontCommerceContext } from "./front-commerce-app";
import type { User } from "./services";

type Context = Pick<FrontCommerceContext, "request" | "responseHeaders" | "services" | "config">;

/** `user`, whose session is opened only if it is used. */
export class Visitor implements User {
  readonly permissions = new Permissions();
  readonly #context: Context;
  readonly #clientIp: () => string;
  #session: Session | undefined;

  constructor(context: Context, clientIp: () => string) {
    this.#context = context;
    this.#clientIp = clientIp;
  }

  get session(): Session {
    const { request, responseHeaders, services, config } = this.#context;
    return (this.#session ??= new Session({
      storage: services.Storage,
      maxAge: config.settings.sessionMaxAge,
      request,
      responseHeaders,
      onUse() {
        services.CacheControl.setPrivate();
        responseHeaders.set("cache-control", "private, no-store");
      },
    }));
  }

  get clientIp(): string {
    return this.#clientIp();
  }
}
