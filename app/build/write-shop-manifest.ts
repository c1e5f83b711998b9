import { readFileSync, writeFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { isBackOfficeRoute, shopManifestOf } from "../browser/shop-manifest";

/** Beside the router's own manifest, which assigns one JSON value to a global. */
export function writeShopManifest(clientFolder: string): void {
  for (const file of globSync("assets/manifest-????????.js", {
    cwd: clientFolder,
    absolute: true,
  })) {
    const [, assignment, json] =
      /^(window\.__reactRouterManifest=)(.*);$/.exec(readFileSync(file, "utf8")) ?? [];
    if (!json) continue;
    const whole = JSON.parse(json);
    const routes = Object.entries(whole.routes).filter(([id]) => !isBackOfficeRoute(id));
    const manifest = {
      ...whole,
      url: shopManifestOf(whole.url),
      routes: Object.fromEntries(routes),
    };
    writeFileSync(shopManifestOf(file), `${assignment}${JSON.stringify(manifest)};`);
  }
}
