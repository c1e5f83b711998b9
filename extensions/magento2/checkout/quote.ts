import { Refusal, type Address, type Quote, type QuoteRequest } from "devanture/commerce";
import { GuestRefusal, type CartCalls } from "../cart/cart-calls";
import { toCart } from "../cart/cart-fields";
import type { StoreView } from "../store/store-view";
import { cartAddressInput } from "./addresses";
import type { Countries } from "./countries";
import { READ_CHECKOUT, SET_BILLING_ADDRESS, SET_SHIPPING_ADDRESS } from "./operations";
import type { CheckoutCart } from "./operations";
import { chooseMethod, offeredMethods } from "./shipping";

export interface CheckoutSources {
  view: StoreView;
  countries: Countries;
  calls: CartCalls;
}

const UNKNOWN_POSTCODE = "00000";

/** Magento 2.4.6 gives rates only for a whole address on the cart. The shopper's own replaces this. */
async function standInFor(
  countries: Countries,
  { country, region, postcode }: QuoteRequest["destination"],
): Promise<Address> {
  const known =
    (await countries.regionOf({ country, region })) ?? (await countries.anyRegion(country));
  return {
    firstName: "-",
    lastName: "-",
    company: null,
    line1: "-",
    line2: null,
    city: "-",
    region: known?.code ?? null,
    postcode: postcode?.match(/^[a-z\d -]{2,12}$/i)?.[0] ?? UNKNOWN_POSTCODE,
    country,
    phone: "000",
  };
}

function isAt(current: CheckoutCart["billing_address"], wanted: Address): boolean {
  if (current?.country !== wanted.country || current.postcode !== wanted.postcode) return false;
  return wanted.region === null || current.region === wanted.region;
}

/** Writes only what differs from the last quote. Gives the refusal if Magento won't have it. */
async function moveTo(
  { countries, calls }: CheckoutSources,
  current: CheckoutCart,
  place: Address,
): Promise<CheckoutCart | Refusal> {
  const address = await cartAddressInput(countries, place);
  // The billing country decides the payment methods, and the tax of what is not shipped.
  const needsBilling = current.is_virtual
    ? !isAt(current.billing_address, place)
    : current.billing_address?.country !== place.country;
  try {
    const cart = needsBilling ? await calls.change(SET_BILLING_ADDRESS, { address }) : current;
    if (cart.is_virtual || isAt(cart.shipping_addresses[0], place)) return cart;
    return await calls.change(SET_SHIPPING_ADDRESS, { address });
  } catch (error) {
    if (error instanceof Refusal && error.problems[0]?.code === "REFUSED") return error;
    throw error;
  }
}

function unlessGuest(error: unknown): GuestRefusal {
  if (error instanceof GuestRefusal) return error;
  throw error;
}

export async function quote(sources: CheckoutSources, request: QuoteRequest): Promise<Quote> {
  const { view, countries, calls } = sources;
  const [current, place] = await Promise.all([
    calls.read(READ_CHECKOUT),
    standInFor(countries, request.destination),
  ]);
  const moved = await moveTo(sources, current, place);
  const offered = moved instanceof Refusal ? [] : offeredMethods(view, moved);
  const chosen = offered.find(({ method }) => method.code === request.shippingMethod) ?? offered[0];
  const outcome =
    chosen && !(moved instanceof Refusal)
      ? await chooseMethod(calls, moved, chosen).catch(unlessGuest)
      : moved;
  const cart = outcome instanceof Refusal ? current : outcome;

  const priced = toCart(view, cart);
  return {
    cart: priced,
    shippingMethods: offered.map(({ method }) => method),
    shippingMethod: chosen?.method ?? null,
    paymentMethods: cart.available_payment_methods
      .filter(({ code }) => view.settings.paymentMethods.includes(code))
      .map(({ code, title }) => ({ code, label: title, description: null })),
    totals: priced.totals,
    needsLogin: outcome instanceof GuestRefusal,
  };
}
