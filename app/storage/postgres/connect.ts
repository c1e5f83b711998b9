import { Kysely, sql } from "kysely";
import { messageOf, UserError } from "../../extension/user-error";
import { postgresDialect } from "./dialect";
import type { PostgresOptions } from "./driver";

const HOLDS_ANY_TEXT = ["UTF8", "SQL_ASCII"];

/** Says plainly why a database can't be used. It never quotes the URL, which holds a password. */
async function requireUsable<Tables>(db: Kysely<Tables>): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`
    .execute(db)
    .catch((error: unknown) => {
      const cause = messageOf(error instanceof Error ? (error.cause ?? error) : error);
      throw new UserError(
        `The database of DATABASE_URL can't be opened: ${cause}. Check that PostgreSQL runs, ` +
          "and that the URL is right.",
      );
    });
  const encoding = rows[0]?.server_encoding ?? "";
  if (HOLDS_ANY_TEXT.includes(encoding)) return;
  throw new UserError(
    `The database of DATABASE_URL is in ${encoding}, which can't hold every language. ` +
      "Create one with the encoding UTF8.",
  );
}

/** A database whose outage is an `UnavailableError`, and never a hang. Close it with `destroy()`. */
export async function connectPostgres<Tables>(
  url: string,
  options: PostgresOptions = {},
): Promise<Kysely<Tables>> {
  const db = new Kysely<Tables>({ dialect: postgresDialect(url, options) });
  try {
    await requireUsable(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
