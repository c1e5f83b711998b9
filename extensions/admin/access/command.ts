import type { Command } from "devanture/core";

export const adminCommand: Command = {
  name: "admin",
  description: "Add a member to the admin's team, or give one a new password",
  arguments: {
    "<action>": "create or reset-password. The password is asked for, or read from standard input",
    "<email>": "the member's e-mail address",
  },
  options: { "--role <role>": "for create: owner (the default) or editor" },
  run: async (input) => (await import("./run-command.server")).runAdminCommand(input),
};
