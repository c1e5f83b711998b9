import type { Plugin } from "vite";

const HINT = "//# allFunctionsCalledOnLoad\n";

/** A script this short has too little to compile to be worth the hint's bytes. */
const SMALL = 1200;

/**
 * Has Chromium compile a script's functions while it downloads, on another thread. Otherwise each is
 * compiled on the main thread when first called, which is a third of the time of a visit's first click.
 */
export function compileHints(): Plugin {
  return {
    name: "devanture:compile-hints",
    applyToEnvironment: ({ name }) => name === "client",
    generateBundle: {
      // The hint counts only on the first line, where Vite too puts code at this stage.
      order: "post",
      handler(_options, bundle) {
        for (const file of Object.values(bundle))
          if (file.type === "chunk" && file.code.length > SMALL) file.code = HINT + file.code;
      },
    },
  };
}
