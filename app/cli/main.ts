import { existsSync } from "node:fs";
import path from "node:path";
import { Command as Program } from "commander";
import { readPackageManifest } from "../build/aliases";
import { findProjectRoot, requireProjectRoot } from "../build/paths";
import { isUserError, messageOf } from "../extension/user-error";
import type { ImportServer } from "./start";

function createProgram(cwd: string, importServer: ImportServer): Program {
  const program = new Program("devanture")
    .description("A fast, extension-based storefront")
    .version(readPackageManifest().version)
    .showHelpAfterError("Add --help to see what is accepted.");
  const root = (): string => requireProjectRoot(cwd);

  program
    .command("init")
    .description("Make a shop's project in this folder")
    .action(async () => (await import("./init")).init(cwd));
  program
    .command("dev")
    .description("Serve the shop from its sources, with hot reload")
    .action(async () => (await import("../build/dev")).dev(root()));
  program
    .command("build")
    .description("Build the shop for production")
    .option("--if-needed", "do nothing if no source has changed since the last build")
    .action(async ({ ifNeeded }) => (await import("./build")).runBuild(root(), !!ifNeeded));
  program
    .command("start")
    .description("Serve the production build, and make it first if it is out of date")
    .action(async () => (await import("./start")).start(root(), importServer));
  program
    .command("sitemap")
    .description("Write every shop's sitemap to files")
    .option("--out <dir>", "where to write them (default: build/client/sitemaps)")
    .action(async ({ out }) => (await import("./sitemap")).runSitemap(root(), out, importServer));
  program
    .command("codegen")
    .description("Write the GraphQL types and the import paths that TypeScript needs")
    .action(async () => (await import("./build")).runCodegen(root()));
  return program;
}

async function run(argv: string[], importServer: ImportServer): Promise<void> {
  const [, , name] = argv;
  process.env.NODE_ENV = name === "dev" ? "development" : "production";
  const program = createProgram(process.cwd(), importServer);
  const root = findProjectRoot(process.cwd());
  if (root && existsSync(path.join(root, ".env"))) process.loadEnvFile(path.join(root, ".env"));

  // The other commands come from the config file, which takes a moment to load.
  const isBuiltIn = program.commands.some((command) => command.name() === name);
  const isOption = name === undefined || name === "help" || name.startsWith("-");
  if (!isBuiltIn && (root || !isOption)) {
    const { addProjectCommands } = await import("./project-commands");
    await addProjectCommands(program, requireProjectRoot(process.cwd()));
  }
  await program.parseAsync(argv);
}

const flush = (stream: NodeJS.WriteStream): Promise<unknown> =>
  new Promise((resolve) => stream.write("", resolve));

/** An `UnavailableError` is told by its shape, as the built server has its own copy of the class. */
function plainly(error: unknown): unknown {
  if (isUserError(error)) return error.message;
  const isOutage = error instanceof Error && "service" in error;
  return isOutage ? `${error.service} is unavailable: ${messageOf(error.cause)}.` : error;
}

export async function main(argv: string[], importServer: ImportServer): Promise<void> {
  try {
    await run(argv, importServer);
  } catch (error) {
    console.error(plainly(error));
    process.exitCode = 1;
  }
  // An extension may have left a connection or a timer open.
  await Promise.all([flush(process.stdout), flush(process.stderr)]);
  process.exit();
}
