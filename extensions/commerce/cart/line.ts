import type { Line } from "./backend";

/** The most that one line may hold. */
export const MAX_QUANTITY = 999;

/** Tells one variant from another: "Rain Jacket (M, Blue)". */
export function titleOf({ name, options }: Pick<Line, "name" | "options">): string {
  return options.length > 0 ? `${name} (${options.map(({ value }) => value).join(", ")})` : name;
}
