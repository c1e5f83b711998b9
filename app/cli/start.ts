import { fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { findFreshBuild, holdBuild, lastBuild } from "../build/builds";
import { inPackage } from "../build/paths";
import { UserError } from "../extension/user-error";
import { readSettings } from "../settings/settings";

export type ImportServer = (url: string) => Promise<typeof import("../server/serve")>;

/** In a process of its own, so that the server does not keep the bundler's memory. */
export async function buildApart(root: string): Promise<string> {
  const child = fork(inPackage("app/cli/bin.js"), ["build"], { cwd: root });
  const [code] = await once(child, "exit");
  const folder = code === 0 ? lastBuild(root) : undefined;
  if (!folder) throw new UserError("The shop did not start, because its build failed.");
  return folder;
}

export async function start(root: string, importServer: ImportServer): Promise<void> {
  const settings = readSettings(process.env, root);
  const folder = findFreshBuild(root) ?? (await buildApart(root));
  holdBuild(folder);

  const entry = pathToFileURL(path.join(folder, "dist/server/index.js"));
  const { serve } = await importServer(entry.href);
  await serve(settings, {
    client: path.join(folder, "dist/client"),
    public: [path.join(root, "public"), inPackage("public")],
  });
}
