import type { BackendConnection } from "devanture/commerce";
import type { GlobalServices, ServerConfig } from "devanture/core";
import currencies from "~/config/currencies";
import { openDatabase } from "../database/open";
import { createStore } from "../open-store";
import { scopesOf, serveDatabase } from "./connection";

export async function connect(
  config: ServerConfig,
  services: GlobalServices,
): Promise<BackendConnection> {
  const scopes = scopesOf(config.shops, currencies);
  const db = await openDatabase(config.settings);
  try {
    const store = createStore(db);
    if (await store.isEmpty()) {
      services.logger.info("The store is empty, so the demo shop is being loaded.");
      const { loadDemo } = await import("../demo/load-demo");
      await loadDemo({ store, config });
    }
    return await serveDatabase(db, scopes, services);
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
