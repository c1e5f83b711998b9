import type { GraphQLContext } from "devanture/graphql";
import type { Product, Variant } from "../catalog/backend";
import { Refusal } from "../refusals/refusal";
import { partOf } from "../shopper/backends";
import type { Wish } from "./backend";
import { requireCustomer } from "./current";

type Options = Wish["options"];

interface WishArgs {
  sku: string;
  options?: Options | null;
}

interface ShownWish {
  product: Product;
  options: (Options[number] & { label: string; valueLabel: string })[];
}

const includesAll = (options: Options, wanted: Options): boolean =>
  wanted.every(({ code, value }) =>
    options.some((has) => has.code === code && has.value === value),
  );

const areSame = (a: Options, b: Options): boolean => includesAll(a, b) && includesAll(b, a);

/** What counts as a choice: a value that the product has, of an option that has several. */
function choicesAmong(product: Product | null, given: Options): Options {
  return (product?.options ?? [])
    .filter(({ values }) => values.length > 1)
    .flatMap(({ code, values }) => {
      const { value } = given.find((option) => option.code === code) ?? {};
      return values
        .filter((known) => known.value === value)
        .map((known) => ({ code, value: known.value }));
    })
    .sort((a, b) => (a.code < b.code ? -1 : 1));
}

async function storedWishes({ services }: GraphQLContext, token: string): Promise<Wish[]> {
  const { Wishlist } = services.DI;
  if (Wishlist?.wishes) return Wishlist.wishes(token);
  return ((await Wishlist?.skus(token)) ?? []).map((sku) => ({ sku, options: [] }));
}

/** As its page shows it with those options. If no variant has them any more, it is sold out. */
function withOptions(product: Product, variants: Variant[], shownOptions: Options): Product {
  const matching = variants.filter(({ selection }) => includesAll(selection, shownOptions));
  const available = matching.filter(({ inStock }) => inStock);
  const prices = (available.length > 0 ? available : matching)
    .map(({ price }) => price)
    .sort((a, b) => a.final.amount - b.final.amount);
  const [lowest = product.price] = prices;
  return {
    ...product,
    price: { ...lowest, from: prices.some(({ final }) => final.amount > lowest.final.amount) },
    inStock: available.length > 0,
    image: matching.flatMap(({ gallery }) => gallery)[0] ?? product.image,
    shownOptions,
  };
}

export async function readWishes(context: GraphQLContext, token: string): Promise<ShownWish[]> {
  const { Catalog } = context.loaders;
  const shown = (await storedWishes(context, token)).map(async ({ sku, options }) => {
    const product = await Catalog.product(sku);
    if (!product) return [];
    if (options.length === 0) return { product, options: [] };
    const variants = (await Catalog.details(sku))?.variants ?? [];
    const labelled = options.map(({ code, value }) => {
      const option = product.options.find((known) => known.code === code);
      const valueLabel = option?.values.find((known) => known.value === value)?.label ?? value;
      return { code, value, label: option?.label ?? code, valueLabel };
    });
    const remaining = options.filter(({ code }) =>
      product.options.some((has) => has.code === code),
    );
    return {
      product: remaining.length > 0 ? withOptions(product, variants, remaining) : product,
      options: labelled,
    };
  });
  return (await Promise.all(shown)).flat();
}

export async function addToWishlist(args: WishArgs, context: GraphQLContext): Promise<void> {
  const { token } = await requireCustomer(context);
  const product = await context.loaders.Catalog.product(args.sku);
  if (!product) throw new Refusal({ code: "NOT_FOUND", field: "sku" });
  const options = choicesAmong(product, args.options ?? []);
  await partOf(context, "Wishlist").add(token, product.sku, options);
}

export async function removeFromWishlist(
  { sku, options }: WishArgs,
  context: GraphQLContext,
): Promise<void> {
  const { token } = await requireCustomer(context);
  const wishlist = partOf(context, "Wishlist");
  if (!options || !wishlist.wishes) return wishlist.remove(token, sku);

  const stored = (await wishlist.wishes(token)).filter((wish) => wish.sku === sku);
  const product = await context.loaders.Catalog.product(sku);
  // The product's options may have changed since, so a wish is first looked for as it was saved.
  const found =
    stored.find((wish) => areSame(wish.options, options)) ??
    stored.find((wish) =>
      areSame(choicesAmong(product, wish.options), choicesAmong(product, options)),
    );
  if (found) await wishlist.remove(token, sku, found.options);
}
