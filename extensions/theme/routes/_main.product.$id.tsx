import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import notFound from "theme/navigation/notFound";
import ProductPage from "theme/pages/Product/ProductPage";
import pageMeta, { type Seo } from "theme/seo/pageMeta";
import websiteText from "theme/seo/websiteText";
import { ProductPageDocument } from "~/graphql/graphql";
import type { AlternateFragment, ProductDetailsFragment } from "~/graphql/graphql";

export { unlessOnlySearchChanged as shouldRevalidate } from "theme/navigation/revalidation";
export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

export const handle = createHandle({ dynamicRoute: { type: "product" } });

interface ProductData {
  product: ProductDetailsFragment;
  alternates: AlternateFragment[];
  seo: Seo;
}

export async function loader({ context, params }: LoaderFunctionArgs): Promise<ProductData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  const found = await app.graphql.query(ProductPageDocument, { sku: params.id ?? "" });
  if (!found.product) throw notFound();
  const { alternates, metaTitle, metaDescription, ...product } = found.product;
  const seo = {
    title: metaTitle || product.name,
    description: metaDescription || websiteText("defaultDescription", app.config.shop.locale),
  };
  return { product, alternates, seo };
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => pageMeta(loaderData?.seo);

export default function Product(): ReactNode {
  const { product } = useLoaderData<typeof loader>();
  return <ProductPage key={product.sku} product={product} />;
}
