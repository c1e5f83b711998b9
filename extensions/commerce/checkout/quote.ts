import type { GraphQLContext } from "devanture/graphql";
import { findCart, recovering } from "../cart/access";
import { readCart } from "../cart/read";
import { offersFor, type PaymentOffer } from "../payment/offers";
import { partOf } from "../shopper/backends";
import { tidy, type Typed } from "../shopper/form";
import type { Quote } from "./backend";
import { countriesOf, findRegion, type Country } from "./countries";

export type CheckoutArgs = Partial<
  Record<"country" | "region" | "postcode" | "shippingMethod", Typed>
>;

interface Checkout extends Omit<Quote, "paymentMethods"> {
  country: Country;
  paymentMethods: PaymentOffer[];
}

async function chooseCountry(context: GraphQLContext, typed: Typed): Promise<Country> {
  const countries = await countriesOf(context);
  const withCode = (wanted: Typed): Country | undefined =>
    countries.find(({ code }) => code === wanted?.toUpperCase());
  const { shop } = context.config;
  const own = shop.default_country_id ?? new Intl.Locale(shop.locale).region;
  const country = withCode(typed) ?? withCode(own) ?? countries[0];
  if (!country) throw new Error(`The backend names no country for the shop "${shop.id}".`);
  return country;
}

/** Never refuses: it makes the best of an address that is still being typed. */
export async function quoteCheckout(
  context: GraphQLContext,
  args: CheckoutArgs,
): Promise<Checkout> {
  const country = await chooseCountry(context, args.country);
  const region = tidy(args.region).slice(0, 100);
  const destination = {
    country: country.code,
    region: (country.regions.length > 0 ? findRegion(country, region) : region) || null,
    postcode: tidy(args.postcode).slice(0, 100) || null,
  };
  return recovering(context, async () => {
    const cart = await readCart(context);
    const access = cart.lines.length > 0 && (await findCart(context));
    if (!access) {
      const methods = { shippingMethods: [], shippingMethod: null, paymentMethods: [] };
      return { cart, country, totals: cart.totals, ...methods };
    }
    const request = { destination, shippingMethod: args.shippingMethod || null };
    const quote = await partOf(context, "Checkout").quote(access, request);
    return { ...quote, country, paymentMethods: offersFor(context, quote) };
  });
}
