import { createHash } from "node:crypto";
import { inspect } from "node:util";
import type { Project } from "../extension/define-config";
import { resolveShops } from "../shops/resolve-shops";
import type { Shop } from "../shops/shop";
import type { ComputedConfig, ServerConfig } from "./config";
import { merge } from "./merge";
import { providedValues, providersOf } from "./provided-values";
import type { Settings } from "./settings";

const WHOLE = { depth: null, maxArrayLength: null, maxStringLength: null };

export interface Configuration {
  server: ServerConfig;
  firstShop: Shop;
  /** `variation` is the same for two requests only if providers gave them the same values. */
  forRequest(shop: Shop, request: Request): Promise<{ config: ComputedConfig; variation: string }>;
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

  const configOf = (shop: Shop): ComputedConfig => ({ ...server, shop, currentShopId: shop.id });
  const unvaried = new Map(shops.map((shop) => [shop, { config: configOf(shop), variation: "" }]));

  return {
    server,
    firstShop: shops[0],
    async forRequest(shop, request) {
      const same = perRequest.length === 0 && unvaried.get(shop);
      if (same) return same;
      const patches = await Promise.all([
        ...perRequest.map(async (provider) => provider.fetchRemoteConfiguration?.(request)),
        ...perRequest.map(async (provider) => provider.slowValuesOnEachRequest?.(request)),
      ]);
      return {
        config: patches.reduce<ComputedConfig>(
          (merged, patch) => merge(merged, patch ?? {}),
          configOf(shop),
        ),
        variation: createHash("sha256").update(inspect(patches, WHOLE)).digest("base64url"),
      };
    },
  };
}
