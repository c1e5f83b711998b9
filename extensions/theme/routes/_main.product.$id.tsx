import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import type { PreloadArgs } from "devanture/preload";
import type { ReactNode } from "react";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import mainPhoto from "theme/modules/Gallery/mainPhoto";
import { offerFor } from "theme/modules/Product/offer";
import { readSelection } from "theme/modules/Product/selection";
import notFound from "theme/navigation/notFound";
import sharePage from "theme/navigation/sharePage";
import streamIfSlow from "theme/navigation/streamIfSlow";
import ProductPage from "theme/pages/Product/ProductPage";
import type { Related } from "theme/pages/Product/RelatedProducts";
import pageMeta, { type Seo } from "theme/seo/pageMeta";
import pageSeo from "theme/seo/pageSeo";
import { breadcrumbData, productData } from "theme/seo/structuredData";
import { ProductPageDocument, RelatedProductsDocument } from "~/graphql/graphql";
import type { AlternateFragment, ProductDetailsFragment } from "~/graphql/graphql";

export { unlessOnlySearchChanged as shouldRevalidate } from "theme/navigation/revalidation";
export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

export const handle = createHandle({
  dynamicRoute: { type: "product" },
  sitemapFetcher: "products",
  preload({ data: { product }, location }: PreloadArgs<{ product: ProductDetailsFragment }>) {
    const selection = readSelection(product.options, new URLSearchParams(location.search));
    const [photo] = offerFor(product, selection).gallery;
    return [{ src: photo?.src, ...mainPhoto }];
  },
});

interface ProductData {
  product: ProductDetailsFragment;
  related: Related;
  alternates: AlternateFragment[];
  seo: Seo;
}

export async function loader({ context, params }: LoaderFunctionArgs): Promise<ProductData> {
  const app = new FrontCommerceApp(context.frontCommerce);
  sharePage(app);
  const variables = { sku: params.id ?? "" };
  const [found, { data: related }] = await Promise.all([
    app.graphql.query(ProductPageDocument, variables),
    streamIfSlow(
      app.graphql
        .query(RelatedProductsDocument, variables)
        .then(({ product }) => product?.related ?? []),
    ),
  ]);
  if (!found.product) throw notFound();
  const { alternates, metaTitle, metaDescription, ...product } = found.product;
  const seo = pageSeo(app, {
    title: metaTitle || product.name,
    description: metaDescription,
    path: product.path,
    alternates,
    type: "product",
    image: product.gallery[0]?.src,
    structuredData: [
      productData(app, product, metaDescription),
      breadcrumbData(app, [...product.breadcrumbs, product]),
    ],
  });
  return { product, related, alternates, seo };
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => pageMeta(loaderData?.seo);

export default function Product(): ReactNode {
  const { product, related } = useLoaderData<typeof loader>();
  return <ProductPage key={product.sku} product={product} related={related} />;
}
