import path from "node:path";
import { pathToFileURL } from "node:url";
import { findFreshBuild, holdBuild } from "../build/builds";
import { readSettings } from "../settings/settings";
import { buildApart, type ImportServer } from "./start";

/** It runs the built server's code, since that is where the routes' handles are. */
export async function runSitemap(
  root: string,
  out: string | undefined,
  importServer: ImportServer,
): Promise<void> {
  const settings = readSettings(process.env, root);
  const build = findFreshBuild(root) ?? (await buildApart(root));
  holdBuild(build);
  const server = await importServer(pathToFileURL(path.join(build, "dist/server/index.js")).href);
  await server.writeSitemaps(
    settings,
    path.resolve(out ?? path.join(root, "build/client/sitemaps")),
  );
}
