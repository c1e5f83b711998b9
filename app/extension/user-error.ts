/** A mistake that its reader can mend. The command line prints its message, with no stack. */
export class UserError extends Error {
  override name = "UserError";
}

/** By name, because the command line and the built server each hold their own copy of the class. */
export function isUserError(error: unknown): error is UserError {
  return error instanceof Error && error.name === "UserError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A system's or a driver's own name for an error, such as `ENOENT`. */
export const codeOf = (error: unknown): unknown => Object(error).code;
