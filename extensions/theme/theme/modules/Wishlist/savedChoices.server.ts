import type { FrontCommerceApp } from "devanture/core";
import { WishedOptionsDocument } from "~/graphql/graphql";

/** Each option that a shopper can choose, with its saved value or null. */
export type SavedChoice = [code: string, value: string | null][];

/** One for each of the customer's wishes for that product. */
export default async function savedChoices(
  app: FrontCommerceApp,
  sku: string,
): Promise<SavedChoice[]> {
  const { customer } = await app.graphql.query(WishedOptionsDocument);
  return (customer?.wishes ?? [])
    .filter(({ product }) => product.sku === sku)
    .map(({ product, options }) =>
      product.options
        .filter(({ values }) => values.length > 1)
        .map(({ code }) => [code, options.find((saved) => saved.code === code)?.value ?? null]),
    );
}
