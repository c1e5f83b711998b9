// The router's own format takes several times as long as JSON to write, and is then escaped twice.
// So the fields of a page's data that JSON can hold are kept from the router, and go in the handoff.
import { createContext, type RouterContextProvider } from "react-router";
import type { PlainData } from "../browser/handoff";

type Context = Readonly<RouterContextProvider>;

const plainDataContext = createContext<PlainData | null>(null);

/** Deeper than this, a value is taken to hold itself. */
const MAX_DEPTH = 1000;

function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Whether JSON would give it back as it is. */
function isJson(value: unknown, depth: number): boolean {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return true;
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  if (depth > MAX_DEPTH) return false;
  if (Array.isArray(value)) {
    for (const item of value) if (!isJson(item, depth + 1)) return false;
    return true;
  }
  if (!isRecord(value)) return false;
  for (const name in value) if (!isJson(value[name], depth + 1)) return false;
  return true;
}

/** Gives a loader's result with null in the place of each field that was set aside. */
export function setPlainDataAside(context: Context, routeId: string, result: unknown): unknown {
  if (!isRecord(result)) return result;
  const plain = Object.entries(result).filter(([, value]) => isJson(value, 0));
  const others = context.get(plainDataContext);
  context.set(plainDataContext, { ...others, [routeId]: Object.fromEntries(plain) });
  return { ...result, ...Object.fromEntries(plain.map(([name]) => [name, null])) };
}

/** Only of the routes whose data the router has kept, in one order whichever loader ended first. */
export function plainDataOf(context: Context, loaderData: Record<string, unknown>): PlainData {
  const all = Object.entries(context.get(plainDataContext) ?? {});
  return Object.fromEntries(
    all.filter(([routeId]) => loaderData[routeId]).sort(([a], [b]) => (a < b ? -1 : 1)),
  );
}
