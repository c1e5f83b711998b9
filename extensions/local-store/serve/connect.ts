import type { BackendConnection } from "devanture/commerce";
import type { GlobalServices, ServerConfig } from "devanture/core";
import currencies from "~/config/currencies";
import salesConfig from "~/config/sales";
import { readState } from "../catalog/stored/revision";
import { untilFree } from "../database/busy";
import { openDatabase } from "../database/open";
import { addMailChecks } from "../mail/health";
import { createStore } from "../open-store";
import { addDemoCoupon } from "../sales/coupons";
import { withSales } from "../sales/serve";
import { readSalesConfig } from "../sales/settings";
import { scopesOf, serveDatabase } from "./connection";

export async function connect(
  config: ServerConfig,
  services: GlobalServices,
): Promise<BackendConnection> {
  const sales = readSalesConfig(salesConfig, currencies.base);
  for (const id of Object.keys(sales.prices ?? {})) {
    if (config.shops.some((shop) => shop.id === id)) continue;
    services.logger.warn(`config/sales.ts has prices for "${id}", which is not one of the shops.`);
  }
  const scopes = scopesOf(config.shops, currencies, sales);
  const db = await openDatabase(config.settings);
  try {
    const store = createStore(db);
    await untilFree(async () => {
      if (!(await store.isEmpty())) return;
      services.logger.info("The store is empty, so the demo shop is being loaded.");
      const { loadDemo } = await import("../demo/load-demo");
      await loadDemo({ store, config });
      await addDemoCoupon(db);
    });
    services.Health.addCheck("catalog", () => readState(db), {
      advice:
        "The database does not answer, so nobody can order. Ask whoever runs the shop's server " +
        "to check it.",
    });
    addMailChecks(db, services);
    return withSales(await serveDatabase(db, scopes, services), db, scopes, services);
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
