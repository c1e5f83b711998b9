import { z } from "zod";
import { jsonRefusal } from "../server/refusal";
import { hasToken } from "../server/token";
import type { Invalidation } from "./invalidation";
import { ALL, type CacheTarget } from "./tags";

const name = z.union([z.string(), z.number()]).transform(String).default(ALL);
const targetList = z.array(z.strictObject({ scope: name, key: name, id: name }));

async function targetsOf(request: Request): Promise<CacheTarget[] | Response> {
  try {
    if (request.method === "GET") {
      const [scope, key, id] = new URL(request.url).pathname
        .split("/")
        .slice(2)
        .filter(Boolean)
        .map(decodeURIComponent);
      return [{ scope, key, id }];
    }
    if (request.method !== "POST") return jsonRefusal(405, "Use GET or POST.");
    return targetList.parse(await request.json());
  } catch (error) {
    if (error instanceof Response) return error;
    return jsonRefusal(
      400,
      'Send a JSON list of { "scope", "key", "id" }, or GET /_cache/<scope>/<key>/<id>.',
    );
  }
}

export interface CacheEndpointSources {
  token: string | undefined;
  shopIds: string[];
  invalidation: Invalidation;
}

/** `/_cache`, by which a backend says what has changed. */
export async function answerCacheRequest(
  request: Request,
  { token, shopIds, invalidation }: CacheEndpointSources,
): Promise<Response> {
  if (!token) return jsonRefusal(404, "Set FRONT_COMMERCE_CACHE_API_TOKEN to use this endpoint.");
  if (!hasToken(request.headers.get("auth-token"), token)) {
    return jsonRefusal(401, "The auth-token header is missing or wrong.");
  }
  const targets = await targetsOf(request);
  if (targets instanceof Response) return targets;
  const stray = targets.find(({ scope = ALL }) => scope !== ALL && !shopIds.includes(scope));
  if (stray)
    return jsonRefusal(
      400,
      `The scope "${stray.scope}" is none of: ${[ALL, ...shopIds].join(", ")}.`,
    );

  await invalidation.invalidate(targets);
  return new Response(null, { status: 204 });
}
