import type { IncomingMessage, Server, ServerResponse } from "node:http";
import path from "node:path";
import sirv from "sirv";
import { createServer, isRunnableDevEnvironment } from "vite";
import { messageOf } from "../extension/user-error";
import type { Application } from "../server/application";
import { sendText } from "../server/send-response";
import type { Settings } from "../settings/settings";
import { composeProject, type Composition } from "./compose";
import { inPackage, inWorkDir, packageRoot } from "./paths";
import { prepareViteRoot } from "./vite-config";

type ApplicationModule = typeof import("../server/application");

/** One composition of the project, served by Vite. */
export interface DevSession {
  composition: Composition;
  handle(req: IncomingMessage, res: ServerResponse): void;
  close(): Promise<void>;
}

export async function startSession(
  root: string,
  settings: Settings,
  server: Server,
): Promise<DevSession> {
  const composition = await composeProject(root);
  const vite = await createServer({
    ...prepareViteRoot(root, inWorkDir(root, "dev", String(settings.port)), composition),
    appType: "custom",
    server: {
      middlewareMode: true,
      hmr: { server },
      fs: {
        allow: [root, packageRoot, ...composition.folders],
        deny: [".env", ".env.*", "*.{crt,pem}", "**/.git/**", `${settings.dataDir}/**`],
      },
    },
  });
  let current: { module: ApplicationModule; application: Promise<Application> } | undefined;
  const closeApplication = async (last = current): Promise<void> =>
    (await last?.application.catch(() => undefined))?.close();

  /** Vite gives a new module whenever server code has changed. */
  async function application(): Promise<Application> {
    const { ssr } = vite.environments;
    if (!isRunnableDevEnvironment(ssr)) throw new Error("Vite can't run the server's code.");
    const module: ApplicationModule = await ssr.runner.import(
      inPackage("app/server/application.ts"),
    );
    if (current?.module !== module) {
      // Extensions tell one server from the next by its settings, so each gets its own.
      const own = { ...settings };
      const made = closeApplication().then(() => module.createApplication(own, "development"));
      current = { module, application: made };
    }
    return current.application;
  }

  async function close(): Promise<void> {
    await closeApplication();
    await vite.close();
  }

  for (const folder of [path.join(root, "public"), inPackage("public")]) {
    vite.middlewares.use(sirv(folder, { dev: true, extensions: [] }));
  }
  vite.middlewares.use((req, res) => {
    application().then(
      (app) => app.handle(req, res),
      (error: unknown) => sendText(res, 500, messageOf(error)),
    );
  });
  await application().catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { composition, handle: vite.middlewares, close };
}
