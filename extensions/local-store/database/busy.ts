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

/** For work that a process can't start without, while another instance may be doing the same. */
export async function untilFree(work: () => Promise<void>): Promise<void> {
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof DatabaseBusyError)) throw error;
    }
  }
}
