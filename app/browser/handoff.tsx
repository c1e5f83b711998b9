import { createContext, use, type ReactNode } from "react";
import type { HydrationState } from "react-router";
import type { Target } from "../dynamic-routes/target";
import { ShopContext, useShopData, type ShopData } from "../shops/shop-context";

type RouteData = NonNullable<HydrationState["loaderData"]>;

/** By route id, the fields of a loader's data that come as JSON, and not in the router's stream. */
export type PlainData = Record<string, Record<string, unknown>>;

/** What the browser needs before it can make its router. */
export interface Handoff {
  data: Omit<ShopData, "messages">;
  target: Target | null;
  plainData: PlainData;
}

export function withPlainData(loaderData: RouteData = {}, plainData: PlainData): RouteData {
  const whole = { ...loaderData };
  for (const [id, fields] of Object.entries(plainData)) whole[id] = { ...whole[id], ...fields };
  return whole;
}

const SCRIPT_ID = "devanture-handoff";

const JsonContext = createContext("");

export const readHandoffJson = (): string => document.getElementById(SCRIPT_ID)?.textContent ?? "";

interface HandoffProviderProps {
  data: ShopData;
  json: string;
  children: ReactNode;
}

export function HandoffProvider({ data, json, children }: HandoffProviderProps): ReactNode {
  return (
    <ShopContext value={data}>
      <JsonContext value={json}>{children}</JsonContext>
    </ShopContext>
  );
}

export function HandoffScript(): ReactNode {
  const html = { __html: use(JsonContext) };
  return (
    <>
      <link
        rel="preload"
        as="fetch"
        crossOrigin=""
        fetchPriority="low"
        href={useShopData().messagesUrl}
      />
      <script id={SCRIPT_ID} type="application/json" dangerouslySetInnerHTML={html} />
    </>
  );
}
