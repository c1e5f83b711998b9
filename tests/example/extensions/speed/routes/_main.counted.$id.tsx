import { setTimeout as sleep } from "node:timers/promises";
import { FrontCommerceApp } from "devanture/core";
import { Link } from "devanture/react";
import { Suspense } from "react";
import { Await, useLoaderData, type LoaderFunctionArgs } from "react-router";

const renderings = new Map<string, number>();

/** It counts its renderings, repeats what it is sent, and does what its query says. */
export async function loader({ context, params: { id = "" }, request, url }: LoaderFunctionArgs) {
  const { services, responseHeaders, user } = new FrontCommerceApp(context.frontCommerce);
  const asked = (name: string) => url.searchParams.get(name);
  const count = (renderings.get(id) ?? 0) + 1;
  renderings.set(id, count);

  const sMaxAge = Number(asked("fresh") ?? 600);
  if (!asked("uncached"))
    services.CacheControl.setCacheable({ sMaxAge, staleWhileRevalidate: Number(asked("stale")) });
  services.CacheControl.dependsOn("counted", [id]);
  if (asked("cookie")) responseHeaders.append("Set-Cookie", `visitor=${count}`);
  await sleep(Number(asked("delay")));
  if (asked("fails")?.split(",").includes(String(count)))
    throw new Response("Down", { status: 503 });

  const role = user.permissions.isAllowedTo("acme.vault.open") ? "staff" : "shopper";
  const { headers } = request;
  const own =
    headers.get("Cookie") ??
    headers.get("Referer") ??
    asked("gclid") ??
    (asked("ip") && user.clientIp);
  const late = sleep(Number(asked("late")), "Came late").then((value) =>
    asked("lateFails") ? Promise.reject(new Error("Too late")) : value,
  );
  if (asked("stray")) void Promise.reject(new Error("Nobody awaits this"));
  return { text: `${id} #${count} for ${role} [${own ?? ""}]`, late };
}

export default function Counted() {
  const { text, late } = useLoaderData<typeof loader>();
  return (
    <>
      <h1>{text}</h1>
      <Suspense fallback={<p>Waiting</p>}>
        <Await resolve={late} errorElement={<p>Failed</p>}>
          {(value) => <p>{value}</p>}
        </Await>
      </Suspense>
      <Link to="/links" preload="none">
        Links
      </Link>
    </>
  );
}
