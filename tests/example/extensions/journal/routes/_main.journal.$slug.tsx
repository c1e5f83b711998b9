import { FrontCommerceApp } from "devanture/core";
import { createHandle } from "devanture/handle";
import { useLoaderData, type LoaderFunctionArgs, type MetaFunction } from "react-router";
import { ArticleDocument } from "~/graphql/graphql";

export const handle = createHandle({ dynamicRoute: { type: "article" } });

export async function loader({ context, params }: LoaderFunctionArgs) {
  const app = new FrontCommerceApp(context.frontCommerce);
  const { article } = await app.graphql.query(ArticleDocument, { slug: params.slug ?? "" });
  if (!article) throw new Response("Not found", { status: 404 });
  return article;
}

export const meta: MetaFunction<typeof loader> = ({ loaderData }) => [{ title: loaderData?.title }];

export default function ArticlePage() {
  const { title, text } = useLoaderData<typeof loader>();
  return (
    <article className="section">
      <h1>{title}</h1>
      <p>{text}</p>
    </article>
  );
}
