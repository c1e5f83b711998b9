export type { Asset, PreloadArgs } from "../preload/assets";
export { graphqlWithPreload, type GraphQLProps } from "../preload/graphql-with-preload";
export { preloadData, usePreloadedData } from "../preload/keyed-data";
export { lazyComponent, type LazyComponent } from "../preload/lazy-component";
export { lazyModule, lazyModules, type LazyModule, type LazyOptions } from "../preload/lazy-module";
export { dropPreloads } from "../preload/memory";
export { maySpeculate, type PreloadSettings } from "../preload/settings";
export { useLazy } from "../preload/use-lazy";
export { usePreload } from "../preload/use-preload";
