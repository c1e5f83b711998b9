import { randomBytes } from "node:crypto";
import { requireCustomer } from "./customers";
import { childrenOf, find, isInStock, selectionOf } from "./products";
import { cartFor, cartNode, COUPONS, problemsOf, stockProblemOf } from "./quote";
import { badInput, noSuchEntity, uid } from "./values";

function createCart({ state }, customer) {
  const cart = { id: randomBytes(16).toString("hex"), customer, isActive: true, items: [] };
  state.carts.set(cart.id, cart);
  return cart;
}

function put(cart, { product, bought, quantity }, context) {
  const line = cart.items.find((item) => item.bought === bought);
  const wanted = { product, bought, quantity: (line?.quantity ?? 0) + quantity };
  const problem = stockProblemOf(wanted, context);
  if (problem) return { code: "INSUFFICIENT_STOCK", message: problem };
  if (line) line.quantity = wanted.quantity;
  else cart.items.push({ ...wanted, id: ++context.state.lastId });
  return undefined;
}

/** Gives a user error, if there is one. */
function add(cart, { sku, quantity, selected_options = [] }, context) {
  const product = find(context, sku);
  if (!product?.enabled)
    return { code: "PRODUCT_NOT_FOUND", message: `Could not find a product with SKU "${sku}"` };
  const isChosen = (variant) =>
    selectionOf(variant, context).every((each) => selected_options.includes(each.uid));
  const bought =
    product.type === "Configurable" ? childrenOf(product, context).find(isChosen) : product;
  if (!bought || ["Grouped", "Bundle"].includes(product.type))
    return { code: "UNDEFINED", message: "You need to choose options for your item." };
  if (!isInStock(bought, context))
    return { code: "NOT_SALABLE", message: "Product that you are trying to add is not available." };
  return put(cart, { product, bought, quantity }, context);
}

/** A mutation whose input has a `cart_id`, and whose answer is the cart. */
export const onCart =
  (change) =>
  ({ input }, context) => {
    const cart = cartFor(input.cart_id, context);
    change(cart, input, context);
    return { cart: cartNode(cart, context) };
  };

export const cartResolvers = {
  createEmptyCart: (_, context) => createCart(context, context.customer).id,
  cart: ({ cart_id }, context) => cartNode(cartFor(cart_id, context), context),

  customerCart(_, context) {
    const customer = requireCustomer(context);
    const own = [...context.state.carts.values()].find(
      (cart) => cart.isActive && cart.customer === customer,
    );
    return cartNode(own ?? createCart(context, customer), context);
  },

  addProductsToCart({ cartId, cartItems }, context) {
    const cart = cartFor(cartId, context);
    const user_errors = [
      ...problemsOf(cart, context).map((message) => ({ code: "UNDEFINED", message })),
      ...cartItems.flatMap((item) => add(cart, item, context) ?? []),
    ];
    return {
      cart: cartNode(cart, context),
      user_errors: user_errors.map((error) => ({ ...error, __typename: "CartUserInputError" })),
    };
  },

  updateCartItems: onCart((cart, { cart_items }, context) => {
    for (const { cart_item_uid, quantity } of cart_items) {
      const item = cart.items.find(({ id }) => uid(id) === cart_item_uid);
      if (!item) throw noSuchEntity("Could not find cart item with id: 0.");
      const problem = quantity > 0 && stockProblemOf({ ...item, quantity }, context);
      // 2.4.8 reports it in the output's `errors`.
      if (problem && context.version !== "2.4.6") return;
      if (problem)
        throw badInput(`Could not update the product with SKU ${item.bought.sku}: ${problem}`);
      item.quantity = quantity;
    }
    cart.items = cart.items.filter(({ quantity }) => quantity > 0);
  }),

  applyCouponToCart: onCart((cart, { coupon_code }) => {
    if (cart.coupon)
      throw badInput("A coupon is already applied to the cart. Please remove it to apply another");
    if (cart.items.length === 0) throw noSuchEntity("Cart does not contain products.");
    if (!Object.hasOwn(COUPONS, coupon_code.toUpperCase()))
      throw noSuchEntity("The coupon code isn't valid. Verify the code and try again.");
    cart.coupon = coupon_code.toUpperCase();
  }),

  removeCouponFromCart: onCart((cart) => {
    if (cart.items.length === 0) throw noSuchEntity("Cart does not contain products");
    cart.coupon = undefined;
  }),

  mergeCarts({ source_cart_id, destination_cart_id }, context) {
    requireCustomer(context);
    const source = cartFor(source_cart_id, { ...context, customer: undefined });
    const destination = cartFor(destination_cart_id, context);
    for (const item of source.items) put(destination, item, context);
    destination.coupon = source.coupon ?? destination.coupon;
    source.isActive = false;
    return cartNode(destination, context);
  },
};
