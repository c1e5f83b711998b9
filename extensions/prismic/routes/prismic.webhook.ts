import { FrontCommerceApp, hasToken } from "devanture/core";
import type { ActionFunctionArgs } from "react-router";
import { CACHE_KEY } from "../cache-key";
import { settingsOf } from "../settings";

const refusal = (status: number, error: string): Response => Response.json({ error }, { status });

export function loader(): Response {
  return Response.json({ error: "Use POST." }, { status: 405, headers: { Allow: "POST" } });
}

export async function action({ context, request }: ActionFunctionArgs): Promise<Response> {
  const { config, services } = new FrontCommerceApp(context.frontCommerce);
  const expected = settingsOf(config).webhookSecret;
  if (!expected) return refusal(404, "Set FRONT_COMMERCE_PRISMIC_WEBHOOK_SECRET to use this.");

  const body: unknown = await request.json().catch(() => undefined);
  if (!body) return refusal(400, "Send the JSON body of a Prismic webhook.");
  const { secret, type, masterRef }: Record<string, unknown> = Object(body);
  if (typeof secret !== "string" || !hasToken(secret, expected)) {
    return refusal(401, "The secret is missing or wrong.");
  }

  // Only a change to the published content comes with a master ref. An edited release does not.
  const invalidated = type === "api-update" && !!masterRef;
  if (invalidated) await services.Cache.invalidate([{ key: CACHE_KEY }]);
  // Prismic sends it again after any other status, 204 included.
  return Response.json({ invalidated }, { status: 200 });
}
