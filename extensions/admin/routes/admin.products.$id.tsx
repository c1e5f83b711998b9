import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import currencies from "~/config/currencies";
import { requireAdmin } from "../access/guard.server";
import { baseOf, labelsOf } from "../content/site.server";
import { notFound } from "../not-found";
import ProductPage, { type ProductPageData } from "../products/ProductPage";
import { editedShop, productsOf } from "../products/products.server";

export async function loader(args: LoaderFunctionArgs): Promise<ProductPageData> {
  const admin = await requireAdmin(args, "admin.products");
  const shop = editedShop(admin, args.url);
  const product = await productsOf(admin).read(args.params.id ?? "", shop);
  if (!product) throw notFound();
  const shownIn = shop ?? admin.app.config.shop;
  return {
    product,
    shopId: shop?.id,
    shops: labelsOf(admin.app.config.shops),
    pageUrl: product.path && baseOf(shownIn) + product.path,
    currency: currencies.base,
  };
}

export default function Product(): ReactNode {
  const data = useLoaderData<typeof loader>();
  return <ProductPage key={`${data.product.id} ${data.shopId}`} {...data} />;
}
