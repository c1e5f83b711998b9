import path from "node:path";
import type { Config } from "@react-router/dev/config";
import { reactRouter } from "@react-router/dev/vite";
import type { InlineConfig, UserConfig } from "vite";
import type { Composition } from "./compose";
import { inPackage } from "./paths";
import { compileHints } from "./plugins/compile-hints";
import { dependencies } from "./plugins/dependencies";
import { productionRouter } from "./plugins/production-router";
import { shellChunk } from "./plugins/shell-chunk";
import { stripServerCode } from "./plugins/strip-server-code";
import { sourcePlugins } from "./source-plugins";
import { writeIfChanged, writeJson } from "./write-file";

declare global {
  var devantureViteConfig: (() => UserConfig) | undefined;
}

// React Router's plugin gives Vite an option by its old name, which no project can mend.
const warn = console.warn;
console.warn = (...args: unknown[]): void => {
  if (!String(args[0]).includes("The `envFile` option is deprecated")) warn(...args);
};

function routerConfig(folder: string): Config {
  return {
    appDirectory: inPackage("app"),
    buildDirectory: path.join(folder, "dist"),
    // Friendly URLs have their own discovery, which needs the whole route table.
    routeDiscovery: { mode: "initial" },
    future: {
      v8_middleware: true,
      v8_passThroughRequests: true,
      v8_splitRouteModules: true,
      v8_trailingSlashAwareDataRequests: true,
      v8_viteEnvironmentApi: true,
    },
  };
}

/**
 * Makes `folder` a Vite root. React Router's plugin insists on config files there, and reads the
 * Vite one a second time, so that file only points back to this process.
 */
export function prepareViteRoot(
  root: string,
  folder: string,
  composition: Composition,
): InlineConfig {
  const configFile = path.join(folder, "vite.config.mjs");
  writeIfChanged(configFile, "export default () => globalThis.devantureViteConfig();\n");
  writeIfChanged(
    path.join(folder, "react-router.config.mjs"),
    `export default ${JSON.stringify(routerConfig(folder))};\n`,
  );
  writeJson(path.join(folder, "routes.json"), composition.routes.table);
  process.env.REACT_ROUTER_ROOT = folder;

  globalThis.devantureViteConfig = () => ({
    root: folder,
    envDir: false,
    publicDir: false,
    clearScreen: false,
    logLevel: "warn",
    cacheDir: path.join(folder, "node_modules/.vite"),
    css: { postcss: root },
    // Found while the first page loads, they would have Vite bundle its dependencies again under it.
    optimizeDeps: { include: ["graphql", "icu-minify/format"] },
    plugins: [
      sourcePlugins(root, composition),
      dependencies(path.join(folder, "dist/server")),
      stripServerCode(composition.routes.replaced),
      productionRouter(),
      shellChunk(composition.routes.table),
      compileHints(),
      reactRouter(),
    ],
    build: {
      reportCompressedSize: false,
      // The admin's editor is the one large file, and no shopper loads it.
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks: { pluginTimings: false } },
    },
    environments: {
      ssr: {
        build: {
          sourcemap: true,
          rollupOptions: { input: { index: inPackage("app/server/serve.ts") } },
        },
      },
    },
  });
  return { configFile, root: folder, configLoader: "native" };
}
