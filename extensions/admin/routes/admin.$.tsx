import type { LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";

export async function loader(args: LoaderFunctionArgs): Promise<never> {
  await requireAdmin(args, "admin.access");
  throw new Response("Not found", { status: 404 });
}

export default function Missing(): null {
  return null;
}
