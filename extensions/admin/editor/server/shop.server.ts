import type { FrontCommerceContext } from "devanture/core";
import type { Admin } from "../../access/guard.server";
import { permissionsOf } from "../../access/permissions";

/** The shop that the edited content is for, as this member sees it. */
export async function editedShop({ app, member }: Admin, url: URL): Promise<FrontCommerceContext> {
  const id = url.searchParams.get("shop") ?? app.config.currentShopId;
  if (id === app.config.currentShopId) return app;
  const shop = app.config.shops.find((each) => each.id === id);
  if (!shop) throw Response.json({ problem: `There is no shop "${id}".` }, { status: 400 });
  const context = await app.forShop(shop);
  context.user.permissions.addPermissions(permissionsOf(member.role), { serverOnly: true });
  return context;
}
