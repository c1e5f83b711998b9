import { createContext, use, useEffect, useState } from "react";
import { SendError, problemOf, send } from "../../send";
import { DRAWINGS_PATH, MAX_DRAWINGS, type Drawing } from "../protocol";

const MAX_KEPT = 1000;
const BATCH_CHARACTERS = 250_000;
const RETRY_MS = 3000;

type Listener = (drawing: Drawing) => void;

/** Has the server draw each piece of the page. Pieces that are asked for together share a request. */
export class Drawings {
  readonly #url: string;
  readonly #kept = new Map<string, Drawing>();
  readonly #wanted = new Map<string, Set<Listener>>();
  #isBusy = false;
  /** Told why the canvas is out of date, and then that it no longer is. */
  #onProblem: ((problem: string | undefined) => void) | undefined;

  constructor(shopId: string) {
    this.#url = `${DRAWINGS_PATH}?${new URLSearchParams({ shop: shopId })}`;
  }

  peek(source: string): Drawing | undefined {
    return this.#kept.get(source);
  }

  /** Returns a function that withdraws the request. */
  request(source: string, listener: Listener): () => void {
    const kept = this.#kept.get(source);
    if (kept) listener(kept);
    else this.#wanted.set(source, (this.#wanted.get(source) ?? new Set<Listener>()).add(listener));
    void this.#run();
    return () => {
      this.#wanted.get(source)?.delete(listener);
      if (this.#wanted.get(source)?.size === 0) this.#wanted.delete(source);
    };
  }

  watch(onProblem: (problem: string | undefined) => void): void {
    this.#onProblem = onProblem;
  }

  async #run(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    let pause = 0;
    while (this.#wanted.size > 0) {
      await new Promise((resolve) => setTimeout(resolve, pause));
      const problem = await this.#fetch(this.#nextBatch());
      this.#onProblem?.(problem);
      pause = problem ? RETRY_MS : 0;
    }
    this.#isBusy = false;
  }

  #nextBatch(): string[] {
    let length = 0;
    return [...this.#wanted.keys()].slice(0, MAX_DRAWINGS).filter((source, index) => {
      length += source.length;
      return index === 0 || length <= BATCH_CHARACTERS;
    });
  }

  /** Gives the problem, if there is one that may pass. */
  async #fetch(sources: string[]): Promise<string | undefined> {
    if (sources.length === 0) return undefined;
    try {
      const init = { method: "POST", headers: { "content-type": "application/json" } };
      const drawn = await send<Drawing[]>(this.#url, { ...init, body: JSON.stringify(sources) });
      for (const [index, source] of sources.entries()) this.#settle(source, drawn[index] ?? {});
    } catch (error) {
      if (!(error instanceof SendError) || error.reason !== "refused") return problemOf(error);
      for (const source of sources) this.#settle(source, { problem: error.message });
    }
    return undefined;
  }

  #settle(source: string, drawing: Drawing): void {
    this.#kept.set(source, drawing);
    const [oldest = ""] = this.#kept.keys();
    if (this.#kept.size > MAX_KEPT) this.#kept.delete(oldest);
    for (const listener of this.#wanted.get(source) ?? []) listener(drawing);
    this.#wanted.delete(source);
  }
}

export const DrawingsContext = createContext<Drawings | null>(null);

/** The last drawing stays until the next has come. */
export function useDrawing(source: string): Drawing | undefined {
  const drawings = use(DrawingsContext);
  const [last, setLast] = useState<Drawing>();
  useEffect(() => drawings?.request(source, setLast), [drawings, source]);
  return drawings?.peek(source) ?? last;
}
