import type { BackendConnection } from "devanture/commerce";
import type { GlobalServices, ServerConfig } from "devanture/core";
import currencies from "~/config/currencies";
import { readState } from "../catalog/stored/revision";
import { untilFree } from "../database/busy";
import { openDatabase } from "../database/open";
import { createStore } from "../open-store";
import { scopesOf, serveDatabase } from "./connection";

const PATIENCE_MS = 2500;

export async function connect(
  config: ServerConfig,
  services: GlobalServices,
): Promise<BackendConnection> {
  const scopes = scopesOf(config.shops, currencies);
  const db = await openDatabase(config.settings, { patienceMs: PATIENCE_MS });
  try {
    const store = createStore(db);
    await untilFree(async () => {
      if (!(await store.isEmpty())) return;
      services.logger.info("The store is empty, so the demo shop is being loaded.");
      const { loadDemo } = await import("../demo/load-demo");
      await loadDemo({ store, config });
    });
    services.Health.addCheck("catalog", () => readState(db));
    return await serveDatabase(db, scopes, services);
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
