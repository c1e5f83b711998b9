import { use, type ComponentProps, type ComponentType, type ReactNode } from "react";
import { lazyModule, type LazyModule, type LazyOptions } from "./lazy-module";
import { reloadForMissingCode } from "./recover";

export interface LazyComponent<Component extends ComponentType<never>> extends Pick<
  LazyModule<Component>,
  "preload" | "peek" | "isCached" | "clearCache"
> {
  (props: Component extends ComponentType<infer Props> ? Props : never): ReactNode;
  /** Loads it because it is needed now. If its code has gone, the page reloads. */
  load(): Promise<Component>;
}

type Options<Name> = Omit<LazyOptions, "cache"> & { exportName?: Name };

/** Like `React.lazy`, but once it has been preloaded it renders at once, with no fallback. */
export function lazyComponent<
  Module extends Record<Name, ComponentType<never>>,
  Name extends string = "default",
>(importer: () => Promise<Module>, options?: Options<Name>): LazyComponent<Module[Name]>;
export function lazyComponent(
  importer: () => Promise<Record<string, ComponentType<object> | undefined>>,
  { exportName = "default", ...options }: Options<string> = {},
): unknown {
  const module = lazyModule(async () => {
    const Component = (await importer())[exportName];
    if (!Component) throw new Error(`The lazy module has no export named "${exportName}".`);
    return Component;
  }, options);

  const load = (): Promise<ComponentType<object>> =>
    module().catch((error: unknown) =>
      reloadForMissingCode(error) ? new Promise<never>(() => {}) : Promise.reject(error),
    );

  // React needs the same promise each time that it tries to render.
  let rendering: Promise<ComponentType<object>> | undefined;
  function Lazy(props: ComponentProps<ComponentType<object>>): ReactNode {
    const Component = module.peek() ?? use((rendering ??= load()));
    return <Component {...props} />;
  }

  const { preload, peek, isCached } = module;
  function clearCache(): void {
    module.clearCache();
    rendering = undefined;
  }
  return Object.assign(Lazy, { load, preload, peek, isCached, clearCache });
}
