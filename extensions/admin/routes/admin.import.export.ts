import { streamExport } from "devanture/local-store/back-office";
import type { LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin } from "../access/guard.server";

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  const { store } = await requireAdmin(args, "admin.import");
  const today = new Date().toISOString().slice(0, 10);
  return new Response(streamExport(store, currencies.base), {
    headers: {
      "Content-Type": "text/csv; charset=utf-8",
      "Content-Disposition": `attachment; filename="products-${today}.csv"`,
    },
  });
}
