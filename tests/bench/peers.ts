import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Page } from "@playwright/test";
import { freePort, launch, run } from "../support/processes";
import { checkout } from "../support/shop";

const PEERS = path.join(checkout, "tests/bench/peers");
const NEXT = path.join(PEERS, "next");
const NEXT_BIN = path.join(PEERS, "node_modules/next/dist/bin/next");
const env = { NEXT_TELEMETRY_DISABLED: "1", NODE_ENV: "production" };

async function must(command: string, args: string[], cwd: string) {
  const { code, output } = await run(command, args, { cwd, env });
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${output}`);
}

async function startServer(argsOf: (port: string) => string[], cwd = PEERS) {
  const port = String(await freePort());
  const server = launch(process.execPath, argsOf(port), { cwd, env });
  await server.printed(/Ready/);
  return { url: `http://127.0.0.1:${port}`, stop: () => server.stop("SIGKILL") };
}

export async function installPeers() {
  if (!existsSync(NEXT_BIN)) await must("npm", ["ci"], PEERS);
}

export const startBare = (file: string) => startServer((port) => ["bare.js", port, file]);

export const startIpx = (folder: string) => startServer((port) => ["ipx.js", port, folder]);

/** In the browser: the open page's elements with React's own props, and its loaders' data. */
function describePage() {
  const describe = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return [node.textContent];
    const key = Object.keys(node).find((name) => name.startsWith("__reactProps"));
    if (!key) return [];
    const { children, ref, dangerouslySetInnerHTML, ...props } = node[key];
    return [[node.localName, props, ...[...node.childNodes].flatMap(describe)]];
  };
  const { loaderData } = Object(window).__reactRouterDataRouter.state;
  return [
    JSON.stringify(describe(document.querySelector(".layout"))[0]),
    JSON.stringify(loaderData),
  ];
}

/** Builds and starts Next.js on a copy of the page that is open, and on one photo. */
export async function startNext(page: Page, photo: string) {
  const [tree, data] = await page.evaluate(describePage);
  mkdirSync(path.join(NEXT, "generated"), { recursive: true });
  writeFileSync(path.join(NEXT, "generated/tree.json"), tree);
  writeFileSync(path.join(NEXT, "generated/data.json"), data);
  cpSync(photo, path.join(NEXT, "public/photo.jpg"));
  // A build keeps the images of an earlier run, which may have gone stale.
  rmSync(path.join(NEXT, ".next/cache/images"), { recursive: true, force: true });
  await must(process.execPath, [NEXT_BIN, "build"], NEXT);
  return startServer((port) => [NEXT_BIN, "start", "-H", "127.0.0.1", "-p", port], NEXT);
}
