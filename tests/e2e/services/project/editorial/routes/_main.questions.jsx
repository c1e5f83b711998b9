import { Link } from "@front-commerce/core/react";
import Wysiwyg from "theme/modules/Wysiwyg";
import { FaqsDocument } from "~/graphql/graphql";
import load from "../load";

export function loader({ context, request }) {
  const query = new URL(request.url).searchParams;
  const params = { page: Number(query.get("page") ?? 1), search: query.get("search") };
  return load(context, FaqsDocument, { params });
}

export default function Questions({ loaderData: { faqList } }) {
  return faqList.map(({ question, answer, link }) => (
    <article key={question} className="section">
      <h2>{question}</h2>
      <Wysiwyg content={answer} />
      {link && <Link to={link}>More</Link>}
    </article>
  ));
}
