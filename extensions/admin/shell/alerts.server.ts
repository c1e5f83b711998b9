import type { AdminVisit } from "../access/guard.server";

/** A screen waits no longer for a check. What a slow one finds is on the next screen. */
const WAIT_MS = 300;

export interface Alert {
  advice: string;
  isWarning: boolean;
}

/** What is degraded, worst first, for those who can have it mended. */
export async function alertsFor({ app, member }: AdminVisit): Promise<Alert[]> {
  if (member && member.role !== "owner") return [];
  const degraded = await app.services.Health.degradations(WAIT_MS);
  // A login can't be saved on a full disk, so the form says why. The health endpoint is as public.
  const shown = degraded.filter(({ name, isWarning }) => member || (name === "disk" && !isWarning));
  const alerts = new Map(shown.map(({ advice, isWarning }) => [advice, { advice, isWarning }]));
  return [...alerts.values()].sort((a, b) => Number(a.isWarning) - Number(b.isWarning));
}
