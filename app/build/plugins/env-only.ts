import type { Plugin, PluginOption } from "vite";
import { envOnlyMacros } from "vite-env-only";

const OLD_IMPORT = /(?<=\b(?:server|client)Only\$[^;]*?\bfrom\s*)(["'])vite-env-only\1/g;

const movedMacros: Plugin = {
  name: "devanture:env-only",
  transform: {
    filter: { code: /["']vite-env-only["']/ },
    handler: (code) => ({ code: code.replace(OLD_IMPORT, '"vite-env-only/macros"'), map: null }),
  },
};

/** `serverOnly$` and `clientOnly$`, from the root of vite-env-only as well as from its `/macros`. */
export const envOnly = (): PluginOption => [movedMacros, envOnlyMacros()];
