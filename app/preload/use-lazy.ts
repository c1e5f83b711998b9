import { useEffect, useEffectEvent, useState, type ComponentType } from "react";
import { lazyComponent, type LazyComponent } from "./lazy-component";

export interface UseLazyOptions<Component> {
  /** Loads it as soon as the caller has mounted. */
  preload?: boolean;
  onLoadStart?(): void;
  onLoadSuccess?(component: Component): void;
  onLoadError?(error: Error): void;
}

export interface LazyState<Component> {
  /** Null until it has loaded. */
  Component: Component | null;
  loading: boolean;
  error: Error | null;
  /** Loads it, and shows that in `loading` and `error`. */
  load(): Promise<Component | null>;
  /** Loads it ahead of need, and changes nothing that is shown. */
  preload(): Promise<Component | null>;
  reset(): void;
}

type Source<Component extends ComponentType<never>> =
  LazyComponent<Component> | (() => Promise<{ default: Component }>);

const IDLE = { loading: false, error: null };

/** A lazy component with its loading and error states, and no `<Suspense>`. */
export function useLazy<Component extends ComponentType<never>>(
  source: Source<Component>,
  options: UseLazyOptions<Component> = {},
): LazyState<Component> {
  const [lazy] = useState(() => ("load" in source ? source : lazyComponent(source)));
  const [state, setState] = useState<Pick<LazyState<Component>, "loading" | "error">>(IDLE);

  async function load(): Promise<Component | null> {
    options.onLoadStart?.();
    setState({ loading: !lazy.isCached(), error: null });
    try {
      const component = await lazy.load();
      setState({ ...IDLE });
      options.onLoadSuccess?.(component);
      return component;
    } catch (thrown) {
      const error = thrown instanceof Error ? thrown : new Error(String(thrown));
      setState({ loading: false, error });
      options.onLoadError?.(error);
      return null;
    }
  }

  const loadOnMount = useEffectEvent(() => options.preload && load());
  // oxlint-disable-next-line react/set-state-in-effect -- the server must not start the load
  useEffect(() => void loadOnMount(), []);

  return {
    ...state,
    // The server's cache outlives a page, and the browser's first render must match that page.
    Component: (state !== IDLE && lazy.peek()) || null,
    load,
    preload: async () => (await lazy.preload()) ?? null,
    reset() {
      lazy.clearCache();
      setState(IDLE);
    },
  };
}
