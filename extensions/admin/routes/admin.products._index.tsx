import type { Paged, ProductFilter, ProductSummary } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin } from "../access/guard.server";
import { pageOf, statusOf } from "../forms.server";
import { productColumns } from "../products/columns";
import { productsOf } from "../products/products.server";
import Filter from "../ui/Filter";
import PageHeader from "../ui/PageHeader";
import Results from "../ui/Results";
import SearchForm from "../ui/SearchForm";

const STATUSES: Record<ProductFilter, string> = {
  enabled: "Enabled",
  disabled: "Disabled",
  "sold-out": "Sold out",
};

export async function loader(
  args: LoaderFunctionArgs,
): Promise<Paged<ProductSummary> & { currency: string }> {
  const admin = await requireAdmin(args, "admin.products");
  const found = await productsOf(admin).search({
    query: args.url.searchParams.get("q") ?? "",
    filter: statusOf(args.url, STATUSES),
    page: pageOf(args.url),
  });
  return { ...found, currency: currencies.base };
}

export default function ProductList(): ReactNode {
  const { currency, ...found } = useLoaderData<typeof loader>();
  return (
    <>
      <PageHeader title="Products" />
      <SearchForm label="Name or SKU">
        <Filter name="status" labels={STATUSES} />
      </SearchForm>
      <Results noun="product" columns={productColumns(currency)} found={found} />
    </>
  );
}
