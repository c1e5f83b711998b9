import type { Command } from "devanture/core";

export const exportCommand: Command = {
  name: "export",
  description: "Write the products as a CSV that imports back the same",
  arguments: { "[file]": "where to write it (default: standard output)" },
  async run(input) {
    const { runExport } = await import("./run-export");
    await runExport(input);
  },
};
