import { setTimeout as sleep } from "node:timers/promises";
import { failure, warehouse } from "../warehouse";

export async function action({ request, url, context }) {
  if (url.searchParams.has("fails")) throw failure();
  warehouse.isUp = !url.searchParams.has("down");
  context.frontCommerce.services.logger.info("A parcel is coming");
  const { byteLength } = await request.arrayBuffer();
  await sleep(Number(url.searchParams.get("delay")));
  return Response.json({ bytes: byteLength });
}
