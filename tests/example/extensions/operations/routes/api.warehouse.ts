import type { ActionFunctionArgs } from "react-router";
import { failure, warehouse } from "../warehouse";

export async function action({ request, url, context }: ActionFunctionArgs) {
  if (url.searchParams.has("fails")) throw failure();
  warehouse.isUp = !url.searchParams.has("down");
  context.frontCommerce.services.logger.info("A parcel is coming");
  const { byteLength } = await request.arrayBuffer();
  return Response.json({ bytes: byteLength });
}
