import { defineBackend } from "devanture/commerce";
import type { Extension } from "devanture/core";
import sales from "~/config/sales";
import { backupCommand } from "./backup/command";
import { exportCommand } from "./export/command";
import { importCommand } from "./import/command";

export type { Currencies } from "./catalog/currencies";
export type { SalesConfig } from "./sales/settings";

/** The embedded backend: a catalogue and its content in a database of the shop's own. */
export default function localStore(): Extension {
  const pricesIncludeTax = Object.fromEntries(
    Object.entries(sales.prices ?? {}).map(([id, prices]) => [id, prices.shownWithTax]),
  );
  return defineBackend({
    name: "local-store",
    meta: import.meta,
    translations: "translations",
    configuration: {
      providers: [{ name: "local-store/tax", values: { public: { pricesIncludeTax } } }],
    },
    commands: [importCommand, exportCommand, backupCommand],
    connect: async (config, services) =>
      (await import("./serve/connect")).connect(config, services),
  });
}
