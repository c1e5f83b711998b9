import { createContext, use, type ReactNode } from "react";
import type { Target } from "../dynamic-routes/target";
import { ShopContext, type ShopData } from "../shops/shop-context";

/** What the browser needs before it can make its router. */
export interface Handoff {
  data: ShopData;
  target: Target | null;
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
  return <script id={SCRIPT_ID} type="application/json" dangerouslySetInnerHTML={html} />;
}
