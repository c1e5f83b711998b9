/** The answer of a route that a script asks about one shopper. */
export default function privateJson<Body>(body: Body, status = 200): Response {
  return Response.json(body, { status, headers: { "Cache-Control": "private, no-store" } });
}
