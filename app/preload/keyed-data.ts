import { useEffect, useEffectEvent, useState } from "react";
import { Memory } from "./memory";

interface Entry<Data> {
  deps: readonly unknown[];
  pending: Promise<Data>;
  result?: { data: Data };
}

const entries = new Memory<Entry<unknown>>();

const sameDeps = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((value, index) => Object.is(value, b[index]));

/** Whoever uses a key answers for the type of its data. */
function entryOf<Data>(key: string, deps: readonly unknown[]): Entry<Data> | undefined;
function entryOf(key: string, deps: readonly unknown[]): Entry<unknown> | undefined {
  const entry = entries.get(key);
  return entry && sameDeps(entry.deps, deps) ? entry : undefined;
}

/**
 * Makes a request, unless the key already has a result, or one under way, for the same
 * dependencies. A failure is not kept. On the server nothing is, since memory there is shared.
 */
export function preloadData<Data>(
  key: string,
  request: () => Data | Promise<Data>,
  deps: readonly unknown[] = [],
): Promise<Data> {
  const known = entryOf<Data>(key, deps);
  if (known) return known.pending;
  const entry: Entry<Data> = { deps, pending: (async () => request())() };
  if (typeof window !== "undefined") entries.set(key, entry);
  entry.pending.then(
    (data) => (entry.result = { data }),
    () => entries.forget(key, entry),
  );
  return entry.pending;
}

export interface DataState<Data> {
  data?: Data;
  error?: Error;
  loading: boolean;
}

/** The result of `preloadData`, which is there at the first render if it was preloaded. */
export function usePreloadedData<Data>(
  key: string,
  request: () => Data | Promise<Data>,
  deps: readonly unknown[] = [],
): DataState<Data> {
  const initial = (): DataState<Data> & { asked: unknown[] } => {
    const result = entryOf<Data>(key, deps)?.result;
    return { ...result, loading: !result, asked: [key, ...deps] };
  };
  const [state, setState] = useState(initial);
  const { asked, ...shown } = state;
  if (!sameDeps(asked, [key, ...deps])) setState(initial());

  const load = useEffectEvent(() => preloadData(key, request, deps));
  useEffect(() => {
    const settle = (outcome: Omit<DataState<Data>, "loading">): void =>
      setState((latest) =>
        latest.asked === asked ? { ...outcome, loading: false, asked } : latest,
      );
    load().then(
      (data) => settle({ data }),
      (error: unknown) =>
        settle({ error: error instanceof Error ? error : new Error(String(error)) }),
    );
  }, [asked]);
  return shown;
}
