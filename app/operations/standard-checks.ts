import { randomUUID } from "node:crypto";
import path from "node:path";
import { openMediaStore } from "../media/store/open-store.server";
import type { GlobalServices } from "../server/services";
import type { Settings } from "../settings/settings";
import type { Storage } from "../storage/storage";
import { checkDisk } from "./disk-check";

const ASK = "Ask whoever runs the shop's server to check";
const EVERY_FEW_SECONDS = { everyMs: 5000 };

/** A database that has run out of space is often made read-only, and then still answers. */
async function tryWriting(storage: Storage): Promise<void> {
  const key = `health:${randomUUID()}`;
  await storage.swap({ key, value: "", expiresAt: Date.now() }, null);
  await storage.delete(key);
}

/** Lists an empty folder, since asking for a missing file would not tell a missing bucket. */
async function reachBucket(settings: Settings): Promise<void> {
  await openMediaStore(settings).list("health-check")[Symbol.asyncIterator]().next();
}

/** What every shop depends on, whatever its backend. */
export function addStandardChecks(
  { Health, Storage, Mail }: Pick<GlobalServices, "Health" | "Storage" | "Mail">,
  settings: Settings,
): void {
  const { databaseUrl, dataDir, mediaBucket, mediaDir, smtpUrl } = settings;
  Health.addCheck("sessions", () => Storage.get("health"), {
    advice: `Carts and logins can't be read, so nobody can order. ${ASK} the database.`,
  });
  if (databaseUrl) {
    Health.addCheck("writes", () => tryWriting(Storage), {
      ...EVERY_FEW_SECONDS,
      advice: `The database saves nothing, so nobody can order. ${ASK} it, and its free space.`,
    });
  }

  const data = {
    path: dataDir,
    disk: "The shop's disk",
    holds: databaseUrl ? "Imports and resized images" : "Orders, logins and your changes",
    mustBeWritable: !databaseUrl,
  };
  Health.addCheck("disk", () => checkDisk(data));

  if (mediaBucket) {
    Health.addCheck("media", () => reachBucket(settings), {
      ...EVERY_FEW_SECONDS,
      advice:
        "The storage of your images can't be reached. Uploads fail, and shoppers may miss some " +
        `pictures. ${ASK} the bucket, and the FRONT_COMMERCE_S3_ settings.`,
    });
  } else if (!mediaDir.startsWith(dataDir + path.sep)) {
    const disk = "The disk of your images";
    Health.addCheck("media", () =>
      checkDisk({ path: mediaDir, disk, holds: "Uploads", mustBeWritable: false }),
    );
  }

  if (smtpUrl) {
    Health.addCheck("mail", () => Mail.checkServer(), {
      advice:
        "The mail server can't be reached, or refuses the shop. Customers get no order " +
        `confirmation and no password link until it is back. ${ASK} it, and SMTP_URL.`,
    });
  }
}
