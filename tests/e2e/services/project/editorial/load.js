import { FrontCommerceApp } from "@front-commerce/remix";

export default function load(context, document, variables) {
  const app = new FrontCommerceApp(context.frontCommerce);
  app.services.CacheControl.setCacheable({ sMaxAge: 3600 });
  return app.graphql.query(document, variables);
}
