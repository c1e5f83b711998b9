import type { Command } from "../cli/command";

export const warmImagesCommand: Command = {
  name: "warm-images",
  description: "Resize the images of the media folder before shoppers ask for them",
  arguments: { "[preset...]": "the presets to prepare (default: `warm` in config/images.ts)" },
  options: {
    "--purge": "first drop what is cached for these presets",
    "--clear": "first drop the whole image cache",
    "--verbose": "name each file",
  },
  async run({ args, options, config }) {
    const { warmImages } = await import("./warm.server");
    await warmImages({
      settings: config.settings,
      presets: args,
      purge: options.purge === true,
      clear: options.clear === true,
      verbose: options.verbose === true,
      output: process.stdout,
    });
  },
};
