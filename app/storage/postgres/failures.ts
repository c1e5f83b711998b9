import pg from "pg";
import { UnavailableError } from "../../server/unavailable-error";
import { messageOf } from "../../extension/user-error";

/** A lost connection, a lack of resources, a shutdown, and a primary that became a standby. */
const OUTAGE = /^(08|53|57P|25006)/;

/** A lock that was not granted in time, and a deadlock. */
const CONTENTION = /^(55P03|40P01)/;

/** Whether the server itself sent this error, and so is alive. */
export const isAnswer = (error: unknown): error is pg.DatabaseError =>
  error instanceof pg.DatabaseError;

export const isOutage = (error: unknown): boolean =>
  !isAnswer(error) || OUTAGE.test(error.code ?? "");

export const isContention = (error: unknown): boolean =>
  isAnswer(error) && CONTENTION.test(error.code ?? "");

/** Only the message is kept: the errors of `pg` can hold their client, and its password. */
export function unavailable(error: unknown): UnavailableError {
  // Node tries each address of a host, and gives no message when all fail.
  const cause = messageOf(error instanceof AggregateError ? error.errors[0] : error);
  return new UnavailableError("PostgreSQL", { cause: new Error(cause) });
}

export const rolledBack = (error: unknown): UnavailableError =>
  unavailable(
    `the connection was lost (${messageOf(error)}), as it is when a process is paused while ` +
      "another waits for it. Its transaction was rolled back",
  );

/** These fields quote the row that was refused, which may be a customer's. */
export function withoutValues(error: unknown): unknown {
  return isAnswer(error) ? Object.assign(error, { detail: undefined, where: undefined }) : error;
}
