import { streamExport } from "devanture/local-store/back-office";
import { redirect, type LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin, visitAdmin } from "../access/guard.server";
import { loginPathFor } from "../paths";

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  // A login that led back here would download the file, and stay on its own screen.
  if (!(await visitAdmin(args)).member) throw redirect(loginPathFor("/admin/import"));
  const { store } = await requireAdmin(args, "admin.import");
  const today = new Date().toISOString().slice(0, 10);
  return new Response(streamExport(store, currencies.base), {
    headers: {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="products-${today}.csv"`,
    },
  });
}
