import { HealthProblem, type GlobalServices } from "devanture/core";
import type { Storage } from "devanture/storage";
import { z } from "zod";
import type { OutboxRow } from "../database/sales-tables";
import type { Database } from "../database/schema";
import { DAY_MS, MINUTE_MS, timeIn } from "../sales/stamps";

const KEY = "mail:givenUp";
const SHOWN_DAYS = 3;
const MOST_KEPT = 500;
const MOST_NAMED = 10;

/** One address may be mistyped. Mail that waits this long for several is a fault of the shop's. */
const STUCK = { recipients: 3, ms: 10 * MINUTE_MS };

const givenUpMails = z.array(z.object({ at: z.number(), orderId: z.string().nullable() }));

function recentIn(stored: string | null): z.infer<typeof givenUpMails> {
  const since = Date.now() - SHOWN_DAYS * DAY_MS;
  return givenUpMails.parse(JSON.parse(stored ?? "[]")).filter(({ at }) => at > since);
}

const eMails = (count: number): string => (count === 1 ? "1 e-mail" : `${count} e-mails`);

/** Keeps no address, since its account may be deleted meanwhile. */
export async function noteGivenUp(storage: Storage, { orderId }: OutboxRow): Promise<void> {
  for (;;) {
    const stored = await storage.get(KEY);
    const at = Date.now();
    const value = JSON.stringify([...recentIn(stored), { at, orderId }].slice(-MOST_KEPT));
    const entry = { key: KEY, value, expiresAt: at + SHOWN_DAYS * DAY_MS };
    if (await storage.swap(entry, stored)) return;
  }
}

async function checkWaiting(db: Database): Promise<void> {
  // A first attempt is counted when it starts, so it shows no failure.
  const waiting = db
    .selectFrom("outbox")
    .where((eb) => eb.or([eb("attempts", ">", 1), eb("createdAt", "<", timeIn(-MINUTE_MS))]));
  const { count, stuck } = await waiting
    .select(({ fn }) => [
      fn.countAll<number>().as("count"),
      fn
        .count<number>("recipient")
        .distinct()
        .filterWhere("createdAt", "<", timeIn(-STUCK.ms))
        .as("stuck"),
    ])
    .executeTakeFirstOrThrow();
  if (count === 0) return;
  throw new HealthProblem(
    `${eMails(count)} to customers could not be sent yet. The shop tries again for 7 days, or an ` +
      "hour for a password link. If this lasts, ask your mail provider why it holds them back.",
    { isWarning: stuck < STUCK.recipients },
  );
}

async function checkGivenUp(db: Database, storage: Storage): Promise<void> {
  const mails = recentIn(await storage.get(KEY));
  if (mails.length === 0) return;
  const ids = [...new Set(mails.flatMap(({ orderId }) => orderId ?? []))];
  const latest = db.selectFrom("orders").select("number").where("id", "in", ids.slice(-MOST_NAMED));
  const orders = ids.length > 0 ? await latest.orderBy("number").execute() : [];
  const numbers = orders.map(({ number }) => number).join(", ");
  const more = ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "";
  const whom = orders.length === 1 ? "the customer of order" : "the customers of orders";
  throw new HealthProblem(
    `${eMails(mails.length)} could not be delivered in the last ${SHOWN_DAYS} days, and will not ` +
      "be tried again. " +
      (numbers
        ? `Reach ${whom} ${numbers}${more} another way.`
        : "A customer who asked for a password link can ask again."),
    { isWarning: true },
  );
}

export function addMailChecks(
  db: Database,
  { Health, Storage }: Pick<GlobalServices, "Health" | "Storage">,
): void {
  const advice = "The e-mails that wait can't be counted, because the database does not answer.";
  Health.addCheck("mailWaiting", () => checkWaiting(db), { advice });
  Health.addCheck("mailGivenUp", () => checkGivenUp(db, Storage), { advice });
}
