import { dataPathOf, pageKey, type Page } from "../dynamic-routes/data-url";
import { SHARED_HEADER } from "./headers";
import { Memory } from "./memory";

/** Pages' data, preloaded or under way, for the navigation that then needs it. */
export class PageData {
  readonly #network: typeof fetch;
  readonly #responses = new Memory<Promise<Response>>();
  readonly #whole = new WeakSet<Promise<Response>>();

  constructor(network: typeof fetch) {
    this.#network = network;
  }

  hasCome(page: Page): boolean {
    const pending = this.#responses.get(pageKey(page));
    return !!pending && this.#whole.has(pending);
  }

  async preload(page: Page, signal: AbortSignal): Promise<Response> {
    const pending =
      this.#responses.get(pageKey(page)) ?? this.#request(page, { signal, priority: "low" });
    return (await pending).clone();
  }

  /** @param url What the router asks for, which may be the data of some routes only. */
  async forNavigation(url: URL, page: Page, init: RequestInit | undefined): Promise<Response> {
    const key = pageKey(page);
    let pending = this.#responses.get(key);
    let response = await pending?.catch(() => undefined);
    if (!pending || !response) {
      if (url.searchParams.has("_routes")) return this.#network(url, init);
      pending = this.#request(page, init);
      response = await pending;
    }
    // What is the same for everyone stays, for Back. Anything else is shown once.
    if (!response.headers.has(SHARED_HEADER)) this.#responses.forget(key, pending);
    return response.clone();
  }

  #request(page: Page, init: RequestInit | undefined): Promise<Response> {
    const key = pageKey(page);
    // An abort after the body has come would still spoil the response, and every clone of it.
    const untilRead = new AbortController();
    const abort = (): void => untilRead.abort(init?.signal?.reason);
    init?.signal?.throwIfAborted();
    init?.signal?.addEventListener("abort", abort);

    const url = new URL(location.origin + dataPathOf(page));
    const pending = this.#network(url, { ...init, signal: untilRead.signal });
    this.#responses.set(key, pending);
    void pending
      .then((response) => (response.ok ? response.clone().arrayBuffer() : Promise.reject()))
      .then(
        () => this.#whole.add(pending),
        () => this.#responses.forget(key, pending),
      )
      .then(() => init?.signal?.removeEventListener("abort", abort));
    return pending;
  }
}
