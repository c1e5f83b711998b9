import { FrontCommerceApp } from "@front-commerce/remix";
import type { LoaderFunctionArgs } from "@remix-run/node";

export const loader = async ({ context, request }: LoaderFunctionArgs) => {
  const app = new FrontCommerceApp(context.frontCommerce);
  const limit = { max: 2, duration: "1m" };
  await app.services.RateLimiter.limitHTTPResource(
    new URL(request.url).pathname,
    app.user.clientIp,
    limit,
  );
  return null;
};

export default function Limited() {
  return <h1>Within the limit</h1>;
}
