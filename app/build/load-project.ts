import { existsSync } from "node:fs";
import { createRunnableDevEnvironment, resolveConfig } from "vite";
import type { Command } from "../cli/command";
import { resolveProject, type Project } from "../extension/define-config";
import { UserError, isUserError, messageOf } from "../extension/user-error";
import { SHARED_PACKAGES, linkDependencies } from "./packages";
import { findConfigFile, inPackage, inWorkDir } from "./paths";
import { NO_EXTENSIONS, sourcePlugins } from "./source-plugins";
import { generatedTsconfig, writeTsconfig } from "./tsconfig";

export interface LoadedProject {
  project: Project;
  /** The kernel's commands that read the project's files, then the extensions'. */
  commands: { command: Command; owner: string }[];
  /** The config file, and what it imports. */
  files: string[];
  close(): Promise<void>;
}

/** Runs the config file through Vite, so that it may import whatever the built server may. */
export async function loadProject(root: string): Promise<LoadedProject> {
  // Vite reads the project's tsconfig.json, which extends this one.
  if (!existsSync(generatedTsconfig(root))) writeTsconfig(root, []);
  linkDependencies(inWorkDir(root));
  const config = await resolveConfig(
    {
      root: inWorkDir(root),
      resolve: { dedupe: SHARED_PACKAGES },
      configFile: false,
      envDir: false,
      logLevel: "silent",
      cacheDir: inWorkDir(root, "cache"),
      plugins: sourcePlugins(root, NO_EXTENSIONS),
      server: { preTransformRequests: false },
    },
    "serve",
  );
  const environment = createRunnableDevEnvironment("ssr", config, {
    hot: false,
    runnerOptions: { hmr: false },
  });
  await environment.init();

  const configFile = findConfigFile(root) ?? "";
  try {
    const { runner, moduleGraph } = environment;
    const project = await resolveProject((await runner.import(configFile)).default);
    const files = [...moduleGraph.fileToModulesMap.keys()].filter(existsSync);
    const kernel: Command[] = (await runner.import(inPackage("app/cli/kernel-commands.ts")))
      .default;
    const commands = [{ name: "kernel", commands: kernel }, ...project.extensions].flatMap(
      ({ name, commands = [] }) =>
        commands.map((command) => ({ command, owner: `Extension "${name}"` })),
    );
    return { project, commands, files, close: () => environment.close() };
  } catch (error) {
    await environment.close();
    if (isUserError(error)) throw error;
    const place = error instanceof Error ? error.stack?.match(/^ +at .*/m)?.[0] : undefined;
    throw new UserError(`${configFile} failed to load: ${messageOf(error)}\n${place ?? ""}`.trim());
  }
}
