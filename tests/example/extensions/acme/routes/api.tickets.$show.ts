import { FrontCommerceApp } from "@front-commerce/remix";
import { json, type ActionFunctionArgs } from "@remix-run/node";

export const action = async ({ context, params }: ActionFunctionArgs) => {
  const { services, user } = new FrontCommerceApp(context.frontCommerce);
  await services.RateLimiter.limitHTTPResource(`tickets:${params.show}`, user.clientIp, {
    max: 50,
    duration: "1m",
  });
  return json({ clientIp: user.clientIp });
};
