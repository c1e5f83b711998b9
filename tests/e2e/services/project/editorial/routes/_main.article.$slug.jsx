import { createHandle } from "@front-commerce/remix/handle";
import Wysiwyg from "theme/modules/Wysiwyg";
import { ArticleDocument } from "~/graphql/graphql";
import load from "../load";

export const handle = createHandle({ dynamicRoute: { type: "Article" } });

export const loader = ({ context, params }) => load(context, ArticleDocument, params);

export default function Article({ loaderData: { article } }) {
  return (
    <article className="section">
      <Wysiwyg content={article.title} />
      <Wysiwyg content={article.content} />
    </article>
  );
}
