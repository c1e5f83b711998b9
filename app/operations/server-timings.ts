/** Headers have a limit, and a page may run many queries. */
const MOST_ENTRIES = 40;

/** `services.ServerTimings`: spans for the `Server-Timing` header. Unless asked for, it does nothing. */
export class ServerTimings {
  readonly #spans: { name: string; start: number; end?: number }[] | undefined;

  constructor(isOn: boolean) {
    if (isOn) this.#spans = [];
  }

  start(name: string): void {
    if (this.#spans && this.#spans.length < MOST_ENTRIES)
      this.#spans.push({ name, start: performance.now() });
  }

  end(name: string): void {
    const span = this.#spans?.find((open) => open.name === name && open.end === undefined);
    if (span) span.end = performance.now();
  }

  /** The spans that have ended. */
  get header(): string | undefined {
    return this.#spans
      ?.flatMap(({ name, start, end }) =>
        end === undefined
          ? []
          : `${name.replace(/[^\w.-]+/g, "_")};dur=${(end - start).toFixed(1)}`,
      )
      .join(", ");
  }
}
