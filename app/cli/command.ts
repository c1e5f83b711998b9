import type { ServerConfig } from "../settings/config";

export interface CommandInput {
  /** The positional arguments. */
  args: string[];
  /** By camel-cased name: `--dry-run` is `dryRun`. */
  options: Record<string, string | boolean | undefined>;
  config: ServerConfig;
}

/** A subcommand of `devanture`. To fail with a plain message, throw a `UserError`. */
export interface Command {
  name: string;
  description: string;
  /** Descriptions by usage: `{ "<file...>": "the files to read" }`. */
  arguments?: Record<string, string>;
  /** Descriptions by flags: `{ "--media <dir>": "where the photos are" }`. */
  options?: Record<string, string>;
  run(input: CommandInput): void | Promise<void>;
}
