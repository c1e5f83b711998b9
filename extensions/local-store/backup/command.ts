import type { Command } from "devanture/core";

export const backupCommand: Command = {
  name: "backup",
  description: "Copy the whole shop to one file while it runs, or restore such a file",
  arguments: { "[file]": "the backup (default: a new one in this folder, named after the time)" },
  options: { "--restore": "put the file's shop into an empty database, SQLite or PostgreSQL" },
  async run(input) {
    const { runBackup } = await import("./run-backup");
    await runBackup(input);
  },
};
