import { redirect, type LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  await requireAdmin(args, "admin.access");
  return redirect("/admin/pages");
}
