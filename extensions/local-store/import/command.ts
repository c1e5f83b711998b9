import type { Command } from "devanture/core";

export const importCommand: Command = {
  name: "import",
  description: "Import products, pages and blocks, all or nothing",
  arguments: { "<file...>": "CSV files of products, pages or blocks, and HTML documents" },
  options: {
    "--media <dir>": "the folder that holds the photos, such as Magento's pub/media",
    "--dry-run": "check the files and say what would change, but change nothing",
    "--replace": "remove the products, pages or blocks that the files don't name",
    "--merge <mode>": "for an export whose shop has changed since: strict, shop, file or off",
    "--as <kind>": "what HTML documents become: page (the default) or block",
    "--encoding <name>": "the files' encoding, if it is neither Unicode nor Windows-1252",
    "--decimal <mark>": "point or comma, if a file leaves 1.234 ambiguous",
    "--date-order <order>": "dmy or mdy, if a file leaves 01/02/2030 ambiguous",
    "--verbose": "list every change, error and warning",
  },
  async run(input) {
    if (process.env.DEVANTURE_IMPORT_FOR_PARENT) {
      const { importForParent } = await import("./for-parent");
      return importForParent(input);
    }
    const { runImport } = await import("./run-import");
    await runImport(input);
  },
};
