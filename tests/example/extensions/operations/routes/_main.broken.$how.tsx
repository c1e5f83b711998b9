import { UnavailableError } from "devanture/core";
import { useLoaderData, type LoaderFunctionArgs } from "react-router";
import { failure } from "../warehouse";

export { default as ErrorBoundary } from "theme/pages/Error/RouteError";

export function loader({ params: { how } }: LoaderFunctionArgs) {
  if (how === "loader") throw failure();
  if (how === "outage") throw new UnavailableError("Warehouse", { cause: failure() });
  return { how, late: how === "stream" ? Promise.reject(failure()) : null };
}

export default function Broken() {
  if (useLoaderData().how === "component") throw new Error("select * from parcels");
  return <h1>Parcels</h1>;
}
