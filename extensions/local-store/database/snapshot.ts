import type { ControlledTransaction } from "kysely";
import type { Database, Tables } from "./schema";

/** A view of the database that commits made meanwhile don't alter. End it with `rollback()`. */
export function openSnapshot(db: Database): Promise<ControlledTransaction<Tables>> {
  return db
    .startTransaction()
    .setAccessMode("read only")
    .setIsolationLevel("repeatable read")
    .execute();
}
