import type { LoaderFunctionArgs } from "react-router";
import { requireAdmin } from "../access/guard.server";
import { CHOICE_KINDS } from "../editor/protocol";
import { categoryChoices, contentChoices, productChoices } from "../editor/server/choices.server";
import { editedShop } from "../editor/server/shop.server";

export async function loader(args: LoaderFunctionArgs): Promise<Response> {
  const admin = await requireAdmin(args, "admin.content");
  const { Catalog, Content } = (await editedShop(admin, args.url)).services.DI;
  const { searchParams } = args.url;
  const kind = CHOICE_KINDS.find((each) => each === searchParams.get("kind"));
  if (!kind || !Catalog || !Content) {
    return Response.json(
      { problem: `kind must be ${CHOICE_KINDS.join(" or ")}.` },
      { status: 400 },
    );
  }

  const query = { ids: searchParams.getAll("id"), search: searchParams.get("q")?.trim() ?? "" };
  if (kind === "product") return Response.json(await productChoices(Catalog, query));
  if (kind === "category") return Response.json(await categoryChoices(Catalog, query));
  return Response.json(await contentChoices(kind, { db: admin.db, content: Content }, query));
}
