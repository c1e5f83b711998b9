import { rmSync } from "node:fs";
import path from "node:path";
import { createBuilder, type Plugin } from "vite";
import { UserError, messageOf } from "../extension/user-error";
import { createBuildFolder, publishBuild } from "./builds";
import { composeProject } from "./compose";
import { compressAssets } from "./compress";
import { inPackage, inWorkDir, isFile, packageRoot } from "./paths";
import { prepareViteRoot } from "./vite-config";
import { writeJson } from "./write-file";
import { writeShopManifest } from "./write-shop-manifest";

const LOCK_FILES = ["package.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock"];

function recordSources(files: Set<string>): Plugin {
  return {
    name: "devanture:record-sources",
    buildEnd() {
      for (const id of this.getModuleIds()) files.add(id.replace(/\?.*/, ""));
    },
  };
}

/** Builds the project for production, and gives the build's folder. */
export async function build(root: string): Promise<string> {
  const startedAt = Date.now();
  const composition = await composeProject(root);
  const folder = createBuildFolder(root);
  const sources = new Set(composition.files);
  try {
    const config = prepareViteRoot(root, folder, composition);
    const builder = await createBuilder({ ...config, plugins: [recordSources(sources)] });
    await builder.buildApp();
    writeShopManifest(path.join(folder, "dist/client"));
    await compressAssets(path.join(folder, "dist/client"));
    writeJson(path.join(folder, "dist/server/package.json"), { type: "module" });
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    // The bundler's own errors name their file and line, and their stack is only the bundler's.
    throw "errors" in Object(error) ? new UserError(messageOf(error)) : error;
  }

  // The lock file answers for other packages, and the sources for what is generated from them.
  const isSource = (file: string): boolean =>
    path.isAbsolute(file) &&
    isFile(file) &&
    !file.startsWith(inWorkDir(root)) &&
    !path.relative(packageRoot, file).split(path.sep).includes("node_modules");
  const folders = [
    ...composition.folders,
    inPackage("app/build"),
    ...["config", "app/config"].map((name) => path.join(root, name)),
  ];
  const inputs = {
    globs: composition.globs.map((at) => path.relative(root, at)),
    folders: folders.map((at) => path.relative(root, at)),
    files: [...LOCK_FILES, ...[...sources].filter(isSource).map((at) => path.relative(root, at))],
  };
  publishBuild(root, folder, inputs, startedAt);
  return folder;
}
