import type { Project } from "../extension/define-config";
import { resolveShops } from "../shops/resolve-shops";
import type { Shop } from "../shops/shop";
import type { ComputedConfig, ServerConfig } from "./config";
import { merge } from "./merge";
import { providedValues, providersOf } from "./provided-values";
import type { Settings } from "./settings";

export interface Configuration {
  server: ServerConfig;
  firstShop: Shop;
  forRequest(shop: Shop, request: Request): Promise<ComputedConfig>;
}

export async function createConfiguration(
  project: Project,
  settings: Settings,
): Promise<Configuration> {
  const shops = resolveShops(project.stores, settings.url);
  const providers = providersOf(project);
  const { ignoreCacheRegex, ignoreBuildCacheRegex } = settings;
  const server = merge<ServerConfig>(
    {
      settings,
      shops,
      allShops: Object.fromEntries(shops.map((shop) => [`store:${shop.id}`, shop])),
      cache: { ...project.cache, ignoreCacheRegex, ignoreBuildCacheRegex },
      public: {},
    },
    await providedValues(providers, process.env),
  );
  const perRequest = providers
    .map(({ provider }) => provider)
    .filter((provider) => provider.fetchRemoteConfiguration ?? provider.slowValuesOnEachRequest);

  return {
    server,
    firstShop: shops[0],
    async forRequest(shop, request) {
      const patches = await Promise.all([
        ...perRequest.map(async (provider) => provider.fetchRemoteConfiguration?.(request)),
        ...perRequest.map(async (provider) => provider.slowValuesOnEachRequest?.(request)),
      ]);
      const config: ComputedConfig = { ...server, shop, currentShopId: shop.id };
      return patches.reduce<ComputedConfig>((merged, patch) => merge(merged, patch ?? {}), config);
    },
  };
}
