import type { LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { notFound } from "../not-found";

export async function loader(args: LoaderFunctionArgs): Promise<never> {
  await requireAdmin(args, "admin.access");
  throw notFound();
}

export default function Missing(): null {
  return null;
}
