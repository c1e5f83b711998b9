import type { GlobalServices, Shop } from "devanture/core";
import { DatabaseBusyError } from "../database/busy";
import type { OutboxRow } from "../database/sales-tables";
import type { Database } from "../database/schema";
import { DAY_MS, HOUR_MS, MINUTE_MS, timeIn } from "../sales/stamps";
import { composeMail } from "./compose";
import { noteGivenUp } from "./health";

export interface Post {
  db: Database;
  shops: Shop[];
  services: Pick<GlobalServices, "Mail" | "Storage" | "intlOf" | "logger">;
}

/** For this long no other instance takes a mail, and after it, one whose sender died is sent. */
const CLAIM_MS = 2 * MINUTE_MS;

const pauseAfter = (attempts: number): number => Math.min(1000 * 2 ** attempts, HOUR_MS / 2);

/** A reset that comes a day late is only alarming. */
const patienceFor = ({ kind }: OutboxRow): number =>
  kind === "passwordReset" ? HOUR_MS : 7 * DAY_MS;

/** A bare 550 is not enough: servers also give it for a wrong login, which the merchant can mend. */
const isUnknownMailbox = (error: unknown): boolean =>
  error instanceof Error &&
  "response" in error &&
  /^5\d\d[ -]5\.1\.([1-3]|10)\b/.test(String(error.response));

/** Of several instances, only one gets a given attempt. */
async function claimNext(db: Database): Promise<OutboxRow | undefined> {
  for (;;) {
    const due = db.selectFrom("outbox").select(["id", "attempts"]).where("dueAt", "<=", timeIn());
    const next = await due.orderBy("dueAt").orderBy("id").limit(1).executeTakeFirst();
    if (!next) return undefined;
    const claimed = await db
      .updateTable("outbox")
      .set({ attempts: next.attempts + 1, dueAt: timeIn(CLAIM_MS) })
      .where("id", "=", next.id)
      .where("attempts", "=", next.attempts)
      .returningAll()
      .executeTakeFirst();
    if (claimed) return claimed;
  }
}

/** Says whether the outbox is done with it. */
async function attempt({ db, shops, services }: Post, queued: OutboxRow): Promise<boolean> {
  const { id, kind, orderId, attempts } = queued;
  try {
    const shop = shops.find((one) => one.id === queued.shopId) ?? shops[0];
    const mail = shop && (await composeMail(db, queued, shop, services.intlOf(shop)));
    if (mail) await services.Mail.send(mail);
    return true;
  } catch (err) {
    const facts = { err, mail: id, kind, orderId, attempts };
    const isHopeless = isUnknownMailbox(err) || queued.createdAt < timeIn(-patienceFor(queued));
    if (!isHopeless) {
      services.logger.warn(facts, "A mail could not be sent, and will be tried again");
      return false;
    }
    await noteGivenUp(services.Storage, queued);
    services.logger.error(facts, "A mail could not be sent, and is given up");
    return true;
  }
}

/** Outwaits an import, since a mail that stayed in the outbox would be sent twice. */
async function remove(db: Database, id: string, stop: AbortSignal): Promise<void> {
  for (;;) {
    try {
      await db.deleteFrom("outbox").where("id", "=", id).execute();
      return;
    } catch (error) {
      if (!(error instanceof DatabaseBusyError) || stop.aborted) throw error;
    }
  }
}

export async function sendDueMail(post: Post, stop: AbortSignal): Promise<void> {
  const { db } = post;
  while (!stop.aborted) {
    const queued = await claimNext(db);
    if (!queued) return;
    if (await attempt(post, queued)) {
      await remove(db, queued.id, stop);
    } else {
      const dueAt = timeIn(pauseAfter(queued.attempts));
      await db.updateTable("outbox").set({ dueAt }).where("id", "=", queued.id).execute();
    }
  }
}
