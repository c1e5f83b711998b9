import { FrontCommerceApp } from "@front-commerce/remix";
import { json } from "@remix-run/node";
import { useLoaderData } from "@remix-run/react";
import FaqEntry from "theme/modules/Acme/FaqEntry";
import FaqQuery from "theme/modules/Acme/FaqQuery.gql";

export async function loader({ context }) {
  const app = new FrontCommerceApp(context.frontCommerce);
  return json(await app.graphql.query(FaqQuery));
}

export default function Faq() {
  return (
    <dl>
      {useLoaderData().allFaq.map((entry) => (
        <FaqEntry key={entry.slug} entry={entry} />
      ))}
    </dl>
  );
}
