import { defineBackend } from "devanture/commerce";
import type { Extension } from "devanture/core";
import { backupCommand } from "./backup/command";
import { exportCommand } from "./export/command";
import { importCommand } from "./import/command";

export type { Currencies } from "./catalog/currencies";

/** The embedded backend: a catalogue and its content in a database of the shop's own. */
export default function localStore(): Extension {
  return defineBackend({
    name: "local-store",
    meta: import.meta,
    commands: [importCommand, exportCommand, backupCommand],
    connect: async (config, services) =>
      (await import("./serve/connect")).connect(config, services),
  });
}
