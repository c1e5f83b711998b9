/** To be thrown by a loader. */
export default function notFound(): Response {
  return new Response("Not Found", { status: 404 });
}
