import type { FrontCommerceApp } from "devanture/core";
import type { Submission } from "theme/components/forms/formAction.server";
import type { FormValues } from "theme/components/forms/formValues";
import { itemsToAdd, type ItemToAdd } from "theme/modules/Cart/cartForms";
import { hintAtCart } from "theme/modules/Cart/cartHint.server";
import requirePermission from "theme/navigation/requirePermission";
import * as graphql from "~/graphql/graphql";

export async function loadCart(app: FrontCommerceApp): Promise<graphql.CartFragment> {
  requirePermission(app, "commerce.cart");
  const { cart } = await app.graphql.query(graphql.CartDocument);
  hintAtCart(app, cart);
  return cart;
}

/** With the price that the page showed, so that the cart can tell of a change since. */
function pricedItems(values: FormValues): (ItemToAdd & { shownPrice?: number })[] {
  return itemsToAdd(values).map((item) => {
    const shown = values[`price:${item.childSku}`] ?? values.price ?? "";
    return /^\d{1,9}$/.test(shown) ? { ...item, shownPrice: Number(shown) } : item;
  });
}

function mutate({ app, values }: Submission): Promise<{ result: graphql.CartResultFragment }> {
  const { intent, lineId = "", code = "" } = values;
  switch (intent) {
    case "add":
      return app.graphql.mutate(graphql.AddToCartDocument, { items: pricedItems(values) });
    case "quantity": {
      const quantity = values.stepTo ?? values.quantity ?? "";
      return app.graphql.mutate(graphql.SetCartLineQuantityDocument, { lineId, quantity });
    }
    case "remove":
      return app.graphql.mutate(graphql.RemoveCartLineDocument, { lineId });
    case "applyCoupon":
      return app.graphql.mutate(graphql.ApplyCouponDocument, { code });
    case "removeCoupon":
      return app.graphql.mutate(graphql.RemoveCouponDocument);
    default:
      throw new Response("The cart has no form with that intent.", { status: 400 });
  }
}

/** Does what one of the cart's forms asks, whether a browser or a script sent it. */
export async function changeCart(submission: Submission): Promise<graphql.CartResultFragment> {
  requirePermission(submission.app, "commerce.cart");
  const { result } = await mutate(submission);
  hintAtCart(submission.app, result.cart);
  return result;
}
