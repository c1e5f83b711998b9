import { dataPathOf, pageKey, type Page } from "../dynamic-routes/data-url";
import { decodePage, type DecodedPage } from "./decode-page";
import { SHARED_HEADER } from "./headers";
import { Memory } from "./memory";

interface Entry {
  response: Promise<Response>;
  /** Once it has all come. */
  whole?: { body: ArrayBuffer; isShared: boolean };
  decoded?: DecodedPage;
}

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
  readonly #entries = new Memory<Entry>();

  constructor(network: typeof fetch) {
    this.#network = network;
  }

  hasCome(page: Page): boolean {
    return !!this.#entries.get(pageKey(page))?.whole;
  }

  async preload(page: Page, signal: AbortSignal): Promise<DecodedPage | undefined> {
    const entry =
      this.#entries.get(pageKey(page)) ?? this.#request(page, { signal, priority: "low" });
    return (entry.decoded ??= await decodePage((await entry.response).clone()));
  }

  /** What a preload decoded, once nothing more is to stream. */
  decoded(page: Page): DecodedPage | undefined {
    const entry = this.#entries.get(pageKey(page));
    return entry?.whole && entry.decoded;
  }

  /** Decoded data serves one navigation, since a page may change what it is given. */
  spend(page: Page): void {
    const entry = this.#entries.get(pageKey(page));
    if (entry) this.#shown(page, entry, entry.whole?.isShared);
  }

  /** @param url What the router asks for, which may be the data of some routes only. */
  async forNavigation(url: URL, page: Page, init: RequestInit | undefined): Promise<Response> {
    let entry = this.#entries.get(pageKey(page));
    let response = await entry?.response.catch(() => undefined);
    if (!entry || !response) {
      if (url.searchParams.has("_routes")) return this.#network(url, init);
      entry = this.#request(page, init);
      response = await entry.response;
    }
    this.#shown(page, entry, response.headers.has(SHARED_HEADER));
    return entry.whole ? new Response(streamOf(entry.whole.body), response) : response.clone();
  }

  /** What is the same for everyone stays, for Back. Anything else is shown once. */
  #shown(page: Page, entry: Entry, isShared = false): void {
    entry.decoded = undefined;
    if (!isShared) this.#entries.forget(pageKey(page), entry);
  }

  #request(page: Page, init: RequestInit | undefined): Entry {
    const key = pageKey(page);
    // An abort after the body has come would still spoil the response, and every clone of it.
    const untilRead = new AbortController();
    const abort = (): void => untilRead.abort(init?.signal?.reason);
    init?.signal?.throwIfAborted();
    init?.signal?.addEventListener("abort", abort);

    const url = new URL(location.origin + dataPathOf(page));
    const entry: Entry = { response: this.#network(url, { ...init, signal: untilRead.signal }) };
    this.#entries.set(key, entry);
    void entry.response
      .then(async (response) => {
        if (!response.ok) throw response;
        const body = await response.clone().arrayBuffer();
        entry.whole = { body, isShared: response.headers.has(SHARED_HEADER) };
      })
      .catch(() => this.#entries.forget(key, entry))
      .then(() => init?.signal?.removeEventListener("abort", abort));
    return entry;
  }
}
