import { dataPathOf, pageKey, type Page } from "../dynamic-routes/data-url";
import { SHARED_HEADER } from "./headers";
import { Memory } from "./memory";

/** It is read within the click's own task. A clone's body takes another, and a frame comes between. */
const streamOf = (body: ArrayBuffer): ReadableStream =>
  new ReadableStream({
    start(controller) {
      controller.enqueue(new Uint8Array(body));
      controller.close();
    },
  });

/** Pages' data, preloaded or under way, for the navigation that then needs it. */
export class PageData {
  readonly #network: typeof fetch;
  readonly #responses = new Memory<Promise<Response>>();
  readonly #bodies = new WeakMap<Promise<Response>, ArrayBuffer>();

  constructor(network: typeof fetch) {
    this.#network = network;
  }

  hasCome(page: Page): boolean {
    const pending = this.#responses.get(pageKey(page));
    return !!pending && this.#bodies.has(pending);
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
    const body = this.#bodies.get(pending);
    return body ? new Response(streamOf(body), response) : response.clone();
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
        (body) => this.#bodies.set(pending, body),
        () => this.#responses.forget(key, pending),
      )
      .then(() => init?.signal?.removeEventListener("abort", abort));
    return pending;
  }
}
