import { FrontCommerceApp } from "@front-commerce/remix";
import { useLoaderData } from "@remix-run/react";
import Wysiwyg from "theme/modules/Wysiwyg";
import { BulletinDocument } from "~/graphql/graphql";

export const loader = ({ context }) =>
  new FrontCommerceApp(context.frontCommerce).graphql.query(BulletinDocument);

export default function Bulletin() {
  return <Wysiwyg content={useLoaderData().bulletin} />;
}
