/** To be thrown by a loader or an action. */
export const notFound = (): Response => new Response("Not found", { status: 404 });
