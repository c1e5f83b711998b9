import { z } from "zod";
import { jsonRefusal } from "../server/refusal";
import { hasToken } from "../server/token";
import type { Settings } from "../settings/settings";
import type { MaintenanceMode } from "./maintenance";

const YEAR_MS = 365 * 24 * 3600 * 1000;

const order = z.object({ token: z.string(), duration: z.int().min(1).max(YEAR_MS).optional() });

/** `/api/maintenance-mode`: GET tells, POST enables and DELETE disables. */
export async function answerMaintenanceRequest(
  request: Request,
  mode: MaintenanceMode,
  { token, isForced }: Settings["maintenance"],
): Promise<Response> {
  const { method } = request;
  if (method === "GET" || method === "HEAD") return Response.json({ enabled: mode.isEnabled });
  if (method !== "POST" && method !== "DELETE") return jsonRefusal(405, "Use GET, POST or DELETE.");
  if (!token)
    return jsonRefusal(404, "Set FRONT_COMMERCE_MAINTENANCE_MODE_AUTHORIZATION_TOKEN to use this.");

  const { data } = order.safeParse(await request.json().catch(() => undefined));
  if (!data)
    return jsonRefusal(400, 'Send JSON with a "token", and maybe a "duration" in milliseconds.');
  if (!hasToken(data.token, token)) return jsonRefusal(401, "The token is wrong.");
  if (method === "DELETE" && isForced)
    return jsonRefusal(409, "FRONT_COMMERCE_MAINTENANCE_MODE_FORCE_ENABLED keeps the shop closed.");

  await (method === "POST" ? mode.enable(data.duration) : mode.disable());
  return Response.json({ enabled: mode.isEnabled });
}
