/** For a person or a crawler. */
export function textRefusal(
  status: number,
  text: string,
  headers?: Record<string, string>,
): Response {
  const own = { "content-type": "text/plain; charset=utf-8", "cache-control": "no-store" };
  return new Response(`${text}\n`, { status, headers: { ...own, ...headers } });
}

/** For a program that calls one of our endpoints. */
export const jsonRefusal = (status: number, error: string): Response =>
  Response.json({ error }, { status });
