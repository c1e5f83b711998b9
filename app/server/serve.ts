import { createServer } from "node:http";
import type { Settings } from "../settings/settings";
import { createApplication } from "./application";
import { limitHeapGrowth } from "./heap";
import { listen } from "./listen";
import { serveStaticFiles, type StaticFolders } from "./static-files";

export { writeSitemaps } from "../sitemap/write-sitemaps";

/** The entry of the built server. It resolves once the server has stopped. */
export async function serve(settings: Settings, folders: StaticFolders): Promise<void> {
  limitHeapGrowth(100);
  const application = await createApplication(settings, "production");
  const staticFiles = serveStaticFiles(folders, settings);
  const server = createServer((req, res) => {
    staticFiles(req, res, () => void application.handle(req, res));
  });
  try {
    await listen(server, settings, application);
  } finally {
    await application.close();
  }
}
