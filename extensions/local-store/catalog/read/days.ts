const DAY_MS = 86_400_000;

/** A day is counted from 1970, in UTC. This one is later than any that a date can name. */
export const NEVER = 10_000_000;

export const today = (): number => Math.floor(Date.now() / DAY_MS);

/** Takes `YYYY-MM-DD`. */
export const dayOf = (date: string): number => Math.floor(Date.parse(date) / DAY_MS);

/** `YYYY-MM-DD`. */
export const todaysDate = (): string => new Date().toISOString().slice(0, 10);
