import { settings } from "./settings";

const MOST_ENTRIES = 50;

const memories = new Set<{ clear(): void }>();

/** Forgets all that was preloaded. It happens by itself on any action, and when a cookie is set. */
export function dropPreloads(): void {
  for (const memory of memories) memory.clear();
}

/** What was preloaded, by key. Entries expire, and the oldest makes way for the newest. */
export class Memory<Value> {
  readonly #entries = new Map<unknown, { value: Value; expires: number }>();

  constructor() {
    memories.add(this);
  }

  get(key: unknown): Value | undefined {
    const entry = this.#entries.get(key);
    return entry && Date.now() < entry.expires ? entry.value : undefined;
  }

  set(key: unknown, value: Value): void {
    this.#entries.delete(key);
    this.#entries.set(key, { value, expires: Date.now() + settings.expireAfter });
    if (this.#entries.size > MOST_ENTRIES) this.#entries.delete(this.#entries.keys().next().value);
  }

  /** Does nothing if another value has taken its place. */
  forget(key: unknown, value: Value): void {
    if (this.#entries.get(key)?.value === value) this.#entries.delete(key);
  }

  clear(): void {
    this.#entries.clear();
  }
}
