import { UserError } from "devanture/core";

/** Another writer held the database for longer than we wait. */
export class DatabaseBusyError extends UserError {
  constructor() {
    super(
      "Another import or change is still writing to the database, so nothing was changed. " +
        "Wait for it to finish, then try again.",
    );
  }
}
