import { UnavailableError, type CacheTarget } from "devanture/core";
import { LRUCache } from "lru-cache";

const MAX_BYTES = 8 * 1024 * 1024;
const ENTRY_BYTES = 200;
/** How long an answer may stand in for Magento during an outage, and how often Magento is tried. */
const OUTAGE_MS = 24 * 3600 * 1000;
const TRY_AGAIN_MS = 10_000;

export interface KeptOptions {
  /** The keys of `services.Cache` that clear it. */
  madeFrom: string[];
  /** Its keys are the ids that `services.Cache` names, so a change clears only that entry. */
  byId?: boolean;
}

interface Entry<Value> {
  value: Value;
  freshUntil: number;
}

const isAny = (part: string | undefined): part is undefined | "all" => !part || part === "all";

/** One shop's answers of one kind. Simultaneous requests share a fetch. */
export class Kept<Value> {
  readonly #entries = new LRUCache<string, Entry<Value>>({
    maxSize: MAX_BYTES,
    sizeCalculation: (entry, key) => JSON.stringify(entry).length + key.length + ENTRY_BYTES,
    ttl: OUTAGE_MS,
  });
  readonly #pending = new Map<string, Promise<Value>>();
  readonly #options: KeptOptions;
  readonly #maxAgeMs: number;

  constructor(options: KeptOptions, maxAge: number) {
    this.#options = options;
    this.#maxAgeMs = maxAge * 1000;
  }

  get(key: string, load: () => Promise<Value>): Promise<Value> {
    const entry = this.#entries.get(key);
    if (entry && entry.freshUntil > Date.now()) return Promise.resolve(entry.value);
    return this.#pending.get(key) ?? this.#fetch(key, load);
  }

  /** What is not kept is loaded in one go. `load` gives the way to each key's value. */
  getMany(
    keys: readonly string[],
    load: (missing: string[]) => Promise<(key: string) => Value | Promise<Value>>,
  ): Promise<Value[]> {
    const missing: string[] = [];
    let batch: ReturnType<typeof load> | undefined;
    const loadOne = async (key: string): Promise<Value> => {
      missing.push(key);
      batch ??= Promise.resolve(missing).then(load);
      return (await batch)(key);
    };
    return Promise.all(keys.map((key) => this.get(key, () => loadOne(key))));
  }

  put(key: string, value: Value): void {
    this.#entries.set(key, { value, freshUntil: Date.now() + this.#maxAgeMs });
  }

  drop(targets: CacheTarget[]): void {
    const { madeFrom, byId } = this.#options;
    const own = targets.filter(({ key }) => isAny(key) || madeFrom.includes(key));
    if (own.length === 0) return;
    this.#pending.clear();
    if (!byId || own.some(({ key, id }) => isAny(key) || isAny(id))) return this.#entries.clear();
    const ids = new Set(own.map(({ id }) => id?.toLowerCase()));
    const gone = [...this.#entries.keys()].filter((key) => ids.has(key.toLowerCase()));
    for (const key of gone) this.#entries.delete(key);
  }

  async #fetch(key: string, load: () => Promise<Value>): Promise<Value> {
    const pending = load().then(
      (value) => {
        // What was on its way when the cache was cleared may be out of date.
        if (this.#pending.get(key) === pending) this.put(key, value);
        return value;
      },
      (error: unknown) => {
        const former = error instanceof UnavailableError && this.#entries.get(key);
        if (!former) throw error;
        former.freshUntil = Date.now() + Math.min(TRY_AGAIN_MS, this.#maxAgeMs);
        return former.value;
      },
    );
    this.#pending.set(key, pending);
    try {
      return await pending;
    } finally {
      if (this.#pending.get(key) === pending) this.#pending.delete(key);
    }
  }
}
