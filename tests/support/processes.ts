import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = Object(server.address());
  await once(server.close(), "close");
  return port;
}

export interface LaunchOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  uid?: number;
  gid?: number;
}

export function launch(command: string, args: string[], { env, ...options }: LaunchOptions = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...env } });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => (output += text));
  }
  const kill = () => child.kill("SIGKILL");
  process.on("exit", kill);
  const exited: Promise<number | null> = once(child, "close").then(([code]) => {
    process.off("exit", kill);
    return code;
  });

  return {
    child,
    exited,
    /** All that it has printed so far. */
    output: () => output,
    /** Rejects if it ends without having printed this. */
    printed: (pattern: RegExp) =>
      new Promise<void>((resolve, reject) => {
        const check = () => pattern.test(output) && resolve();
        child.stdout.on("data", check);
        child.stderr.on("data", check);
        check();
        void exited.then(() => reject(new Error(`${command} ${args.join(" ")} ended:\n${output}`)));
      }),
    async stop(signal: NodeJS.Signals = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}

/** Runs a command to its end. */
export async function run(command: string, args: string[], options?: LaunchOptions) {
  const running = launch(command, args, options);
  return { code: await running.exited, output: running.output() };
}
