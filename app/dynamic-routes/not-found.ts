// The catch-all route of a project whose extensions bring none.

export function loader(): never {
  throw new Response("Not found", { status: 404 });
}

export default function NotFound(): null {
  return null;
}
