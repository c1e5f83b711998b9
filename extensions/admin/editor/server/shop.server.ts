import type { FrontCommerceContext } from "devanture/core";
import type { Admin } from "../../access/guard.server";

/** The shop that the edited content is for, as this member sees it. */
export async function editedShop({ app }: Admin, _url: URL): Promise<FrontCommerceContext> {
  return app;
}
