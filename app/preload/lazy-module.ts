export interface LazyOptions {
  /** Whether a loaded module is kept. True by default. */
  cache?: boolean;
  /** How many more times a failed import is tried. None by default. */
  retries?: number;
  /** Milliseconds between tries. 1000 by default. */
  retryDelay?: number;
  /** Called for each try that fails, counted from 1. */
  onError?(error: unknown, attempt: number): void;
  /** Called each time that the module is asked for, once that has ended. */
  onTiming?(timing: { duration: number; status: "loaded" | "cached" | "failed" }): void;
}

export interface LazyModule<Module> {
  (): Promise<Module>;
  /** Loads it ahead of need. It never rejects, and a failure is not kept. */
  preload(): Promise<Module | undefined>;
  /** The module, if it has loaded. */
  peek(): Module | undefined;
  isCached(): boolean;
  clearCache(): void;
}

/** Wraps `() => import("…")`. Calls made while it loads share that one load. */
export function lazyModule<Module>(
  importer: () => Promise<Module>,
  options: LazyOptions = {},
): LazyModule<Module> {
  const { cache = true, retries = 0, retryDelay = 1000, onError, onTiming } = options;
  let current: { pending: Promise<Module>; loaded?: { module: Module } } | undefined;

  async function attempt(count: number): Promise<Module> {
    try {
      return await importer();
    } catch (error) {
      onError?.(error, count);
      if (count > retries) throw error;
      await new Promise((resolve) => setTimeout(resolve, retryDelay));
      return attempt(count + 1);
    }
  }

  async function load(): Promise<Module> {
    const startedAt = performance.now();
    const entry = (current ??= { pending: attempt(1) });
    let status: "loaded" | "cached" | "failed" = entry.loaded ? "cached" : "loaded";
    try {
      return (entry.loaded = { module: await entry.pending }).module;
    } catch (error) {
      status = "failed";
      throw error;
    } finally {
      if (current === entry && (!cache || status === "failed")) current = undefined;
      onTiming?.({ duration: performance.now() - startedAt, status });
    }
  }

  return Object.assign(load, {
    preload: () => load().catch(() => undefined),
    peek: () => current?.loaded?.module,
    isCached: () => !!current?.loaded,
    clearCache: () => void (current = undefined),
  });
}

type Importers = Record<string, () => Promise<unknown>>;
type Imported<Named extends Importers> = {
  [Name in keyof Named]: Awaited<ReturnType<Named[Name]>>;
};

/** Several modules, loaded side by side, and given by name. */
export function lazyModules<Named extends Importers>(
  importers: Named,
  options?: LazyOptions,
): LazyModule<Imported<Named>>;
export function lazyModules(importers: Importers, options?: LazyOptions): LazyModule<object> {
  const loadAll = (): Promise<[string, unknown][]> =>
    Promise.all(
      Object.entries(importers).map(async ([name, importer]): Promise<[string, unknown]> => [
        name,
        await importer(),
      ]),
    );
  return lazyModule(async () => Object.fromEntries(await loadAll()), options);
}
