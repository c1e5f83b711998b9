import { defineRemixExtension, type Extension } from "devanture/core";
import { adminCommand } from "./access/command";
import type { BackOffice } from "./back-office.server";
import { FILES_PATH, MAX_UPLOAD_BYTES } from "./media/files";
import { JOB_PATH, MAX_IMPORT_BYTES } from "./import/endpoint";
import { editorModule } from "./editor/server/module";
import { isAdminPath } from "./paths";
import { hasLocalStore } from "./requirement";

export type { EditorField, EditorType } from "./editor/types/editor-type";

/** The merchant's back office, at /admin. With another backend than local-store, it is off. */
export default function admin(): Extension {
  let backOffice: BackOffice | undefined;
  return defineRemixExtension({
    name: "admin",
    meta: import.meta,
    routes: import.meta.url,
    graphql: { modules: [editorModule] },
    commands: [adminCommand],
    bodyLimits: {
      [FILES_PATH]: MAX_UPLOAD_BYTES,
      [JOB_PATH]: MAX_IMPORT_BYTES,
      // A description, as it was and as it is to be.
      "/admin/products/save": 12_000_000,
      // Twice what can be published, so that a draft that is too long is still saved.
      "/admin/content": 12_000_000,
      "/admin/editor": 12_000_000,
    },
    unstable_lifecycleHooks: {
      async onServerInit(_services, config) {
        if (!hasLocalStore(config)) return;
        const { openBackOffice } = await import("./back-office.server");
        backOffice = await openBackOffice(config);
      },
      onServerServicesInit({ DI }) {
        if (backOffice) DI.register("BackOffice", backOffice);
      },
      onShopFallback: ({ request }) =>
        backOffice && isAdminPath(new URL(request.url).pathname) ? { type: "skip" } : null,
      onServerClose: () => backOffice?.db.destroy(),
    },
  });
}
