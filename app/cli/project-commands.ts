import type { Command as Program } from "commander";
import { loadProject } from "../build/load-project";
import { UserError } from "../extension/user-error";
import { createConfiguration } from "../settings/create-config";
import { readSettings } from "../settings/settings";

/** Adds the commands that run with the project's own files, its extensions' among them. */
export async function addProjectCommands(program: Program, root: string): Promise<void> {
  const { project, commands } = await loadProject(root);
  for (const { command, owner } of commands) {
    if (program.commands.some((other) => other.name() === command.name)) {
      throw new UserError(
        `${owner} has a command named "${command.name}", which is taken. Rename it.`,
      );
    }
    const added = program.command(command.name).description(command.description);
    for (const [usage, text] of Object.entries(command.arguments ?? {}))
      added.argument(usage, text);
    for (const [flags, text] of Object.entries(command.options ?? {})) added.option(flags, text);
    added.action(async () => {
      const { server: config } = await createConfiguration(
        project,
        readSettings(process.env, root),
      );
      await command.run({ args: added.args, options: added.opts(), config });
    });
  }
}
