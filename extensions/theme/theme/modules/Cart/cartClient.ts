import type { PublicShop } from "devanture/react";
import { readCartHint } from "theme/modules/Cart/cartHint";
import CartQueue from "theme/modules/Cart/CartQueue";
import { setCartState } from "theme/modules/Cart/cartState";
import askShop from "theme/navigation/askShop";

let queue: CartQueue | undefined;

/** The page's one way to change the cart. For handlers and effects: the server has none. */
export default function cartClient({ id, basePath, currency }: PublicShop): CartQueue {
  return (queue ??= new CartQueue({
    currency,
    send: (values) => askShop(`${basePath}/api/cart`, values),
    readHint: () => readCartHint(document.cookie, id),
    publish: setCartState,
  }));
}
