import { defineBackend } from "devanture/commerce";
import type { Extension } from "devanture/core";
import { settingsProvider, type Magento2Options } from "./options";

export type { Magento2Options } from "./options";

/** The backend that keeps the catalogue, content, carts and customers in Magento 2. */
export default function magento2(options: Magento2Options = {}): Extension {
  return defineBackend({
    name: "magento2",
    meta: import.meta,
    configuration: { providers: [settingsProvider(options)] },
    connect: async (config, services) => (await import("./connect")).connect(config, services),
  });
}
