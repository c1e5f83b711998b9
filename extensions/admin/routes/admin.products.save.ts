import { DatabaseBusyError, productEdits } from "devanture/local-store/back-office";
import type { ActionFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { editedShop, productsOf } from "../products/products.server";
import type { SaveAnswer } from "../products/send-edits";

const answer = (body: SaveAnswer): Response => Response.json(body);

export async function action(args: ActionFunctionArgs): Promise<Response> {
  const admin = await requireAdmin(args, "admin.products");
  const shop = editedShop(admin, args.url);
  const { data: edits } = productEdits.safeParse(await args.request.json().catch(() => null));
  if (!edits) throw new Response("Expected a list of edits.", { status: 400 });
  try {
    return answer({ problems: await productsOf(admin).save(edits, shop) });
  } catch (error) {
    if (error instanceof DatabaseBusyError) return answer({ problems: [], failure: error.message });
    throw error;
  }
}
