import type { ActionFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { answerDrawings } from "../editor/server/drawings.server";
import { editedShop } from "../editor/server/shop.server";

export async function action(args: ActionFunctionArgs): Promise<Response> {
  const admin = await requireAdmin(args, "admin.content");
  return answerDrawings(await editedShop(admin, args.url), args.request);
}
